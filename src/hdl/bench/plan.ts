import { outermost, type Netlist, type Port as NetlistPort } from "../../netlist/netlist.js";
import { present } from "../../support/invariant.js";
import { maxOf } from "../../support/lists.js";
import { generatedNotice } from "../comments.js";
import { lowerPorts } from "../lower/module.js";
import { Namespace, outermostName, topName } from "../names.js";
import type { Port, Signal } from "../tree.js";

export const VECTORS_FORMAT = "tapline-vectors 1";

export interface BenchPort {
  readonly source: NetlistPort;
  readonly port: Port;
  /** What the bench connects to the port. */
  readonly signal: Signal;
}

/** What a testbench in either language, and its vector file, have in common. */
export interface BenchPlan {
  readonly name: string;
  readonly top: string;
  readonly notice: string;
  readonly vectorFile: string;
  readonly cycles: number;
  /** The widest port's bits, rounded up to whole hexadecimal digits. */
  readonly fieldWidth: number;
  /** A row of the vector file has these three groups, in this order. */
  readonly inputs: readonly BenchPort[];
  readonly outputs: readonly BenchPort[];
  readonly clocks: readonly BenchPort[];
}

export function planBench(netlist: Netlist, cycles: number): BenchPlan {
  const name = topName(netlist);
  const [top, dut] = [outermost(netlist), outermostName(netlist)];
  const lowered = lowerPorts(top, dut);
  const namespace = new Namespace();
  const ports = top.ports.map((source) => {
    const port = present(lowered.get(source.name));
    // The prefix keeps the design's names apart from the bench's own.
    return { source, port, signal: { ...port, name: namespace.claim(`dut_${port.name}`) } };
  });
  const inputs = ports.filter(({ port }) => port.direction === "input");
  return {
    name: `${name}_tb`,
    top: dut,
    notice: generatedNotice(netlist.name),
    vectorFile: `${name}_vectors.txt`,
    cycles,
    fieldWidth:
      4 *
      Math.ceil(
        Math.max(
          maxOf(ports, ({ port }) => port.width),
          8,
        ) / 4,
      ),
    inputs: inputs.filter(({ source }) => source.role !== "clock"),
    outputs: ports.filter(({ port }) => port.direction === "output"),
    clocks: inputs.filter(({ source }) => source.role === "clock"),
  };
}

/** What the comment at the head of a bench says. */
export function benchComments({ notice, top, vectorFile }: BenchPlan): string[] {
  return [
    notice,
    `Replays ${vectorFile} on ${top}. Run it from the build folder or from sim/.`,
    "A row of that file is one cycle, in hexadecimal: each input; for each output, 1 and the value",
    "to expect, or 0 and 0 if it is unknown; and the clock bits that then pulse.",
  ];
}
