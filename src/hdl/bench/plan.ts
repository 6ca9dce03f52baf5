import { outermost, type Netlist, type Port as NetlistPort } from "../../netlist/netlist.js";
import { present } from "../../support/invariant.js";
import { maxOf } from "../../support/lists.js";
import { generatedNotice } from "../comments.js";
import { lowerPorts } from "../lower/module.js";
import { Namespace, outermostName, topName } from "../names.js";
import type { Port, Signal } from "../tree.js";
import { cyclesOf, type Trace } from "./trace.js";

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
  /** The first words of that file. Version 2 ends each row with how often it repeats. */
  readonly format: string;
  readonly cycles: number;
  /** If rows repeat: the outputs that are checked on every repeat, which are those of one bit. */
  readonly held: readonly BenchPort[] | undefined;
  /** The widest port's bits, rounded up to whole hexadecimal digits. */
  readonly fieldWidth: number;
  /** A row of the vector file has these three groups, in this order. */
  readonly inputs: readonly BenchPort[];
  readonly outputs: readonly BenchPort[];
  readonly clocks: readonly BenchPort[];
}

export function planBench(netlist: Netlist, trace: Trace): BenchPlan {
  const repeats = trace.some((cycle) => cycle.repeats);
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
  const outputs = ports.filter(({ port }) => port.direction === "output");
  return {
    name: `${name}_tb`,
    top: dut,
    notice: generatedNotice(netlist.name),
    vectorFile: `${name}_vectors.txt`,
    format: `tapline-vectors ${repeats ? 2 : 1}`,
    cycles: cyclesOf(trace),
    held: repeats ? outputs.filter(({ port }) => port.width === 1) : undefined,
    fieldWidth:
      4 *
      Math.ceil(
        Math.max(
          maxOf(ports, ({ port }) => port.width),
          repeats ? 32 : 8,
        ) / 4,
      ),
    inputs: inputs.filter(({ source }) => source.role !== "clock"),
    outputs,
    clocks: inputs.filter(({ source }) => source.role === "clock"),
  };
}

/** What the comment at the head of a bench says. */
export function benchComments({ notice, top, vectorFile, held }: BenchPlan): string[] {
  return [
    notice,
    `Replays ${vectorFile} on ${top}. Run it from the build folder or from sim/.`,
    "A row of that file is one cycle, in hexadecimal: each input; for each output, 1 and the value",
    "to expect, or 0 and 0 if it is unknown; and the clock bits that then pulse.",
    ...(held
      ? ["Last is how many more such cycles follow, in which no one-bit output may change."]
      : []),
  ];
}
