import { idleValue } from "../../netlist/netlist.js";
import { fail } from "../../support/diagnostics/diagnostic.js";
import { textOf } from "../print/layout.js";
import type { BenchPlan, BenchPort } from "./plan.js";
import type { PortValues, Trace } from "./trace.js";

function hex(value: bigint, { port: { width } }: BenchPort): string {
  return BigInt.asUintN(width, value)
    .toString(16)
    .padStart(Math.ceil(width / 4), "0");
}

/** Reads one group of a cycle, in which a misspelt port would otherwise go unchecked. */
function reader(
  ports: readonly BenchPort[],
  group: string,
): (values?: PortValues<bigint | undefined>) => Map<string, bigint | undefined> {
  const names = new Set(ports.map(({ source }) => source.name));
  return (values = {}) => {
    const stranger = Object.keys(values).find((name) => !names.has(name));
    if (stranger === undefined) return new Map(Object.entries(values));
    return fail("invalid-port", {
      message: `The trace lists ${JSON.stringify(stranger)} among the ${group}, and the design does not.`,
      hint: `Its ${group} are: ${[...names].join(", ") || "none"}.`,
    });
  };
}

export function vectorText(plan: BenchPlan, trace: Trace): string {
  const { inputs, outputs, clocks } = plan;
  const [readInputs, readOutputs, readClocks] = [
    reader(inputs, "inputs"),
    reader(outputs, "outputs"),
    reader(clocks, "clocks"),
  ];
  const held = new Map<string, bigint | undefined>();
  const rows = trace.map((cycle) => {
    for (const [name, value] of readInputs(cycle.inputs)) held.set(name, value);
    const [expected, pulses] = [readOutputs(cycle.outputs), readClocks(cycle.clocks)];
    return [
      ...inputs.map((input) => hex(held.get(input.source.name) ?? idleValue(input.source), input)),
      ...outputs.map((output) => {
        const value = expected.get(output.source.name);
        return `${value === undefined ? 0 : 1} ${hex(value ?? 0n, output)}`;
      }),
      ...clocks.map((clock) => hex(pulses.get(clock.source.name) ?? -1n, clock)),
      ...(plan.held ? [(cycle.repeats ?? 0).toString(16)] : []),
    ].join(" ");
  });
  const titles = [...inputs, ...outputs, ...clocks].map(({ port }) => port.name);
  return textOf([[plan.format, ...titles].join(" "), ...rows]);
}
