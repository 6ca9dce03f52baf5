import type { WordType } from "../../../src/netlist/types.js";
import { at } from "../../../src/support/invariant.js";
import { counter } from "../../parts/counter.js";
import { UNRESET } from "../../parts/pipeline.js";
import { serialize } from "../../parts/rate.js";
import type { Scope } from "../../scope.js";
import type { Stream } from "../../stream.js";
import { buildFir, type Filter, type FilterOutput } from "./build.js";
import { isSingleRate, type Schedule } from "./schedule.js";

/** The filter that takes I and Q as two lanes, and gives Q one output phase after I. */
function withPartsInTurn(
  m: Scope,
  input: Stream<WordType>,
  serial: Schedule,
  filter: Filter,
): FilterOutput {
  const { input: format, clocks } = filter.structure.schedule;
  const data = input.data.flat().map((word) => [word]);
  const output = buildFir(m, { valid: input.valid, data, format }, filter);
  const held = { ...UNRESET, enable: output.valid };
  const imaginary = at(at(output.data, 0), 0).reg(held);
  return {
    ...output,
    valid: output.valid.and(counter(m, 2, output.valid).last).reg(),
    data: [[imaginary.reg(held).named("real"), imaginary.named("imaginary")]],
    spacing: isSingleRate(serial) ? undefined : serial.clocks,
    latency: output.latency + clocks + 1,
    drain: output.drain + 1,
  };
}

/** The filter, with the output that the schedule `serial` has, whichever schedule its structure has. */
export function buildSerial(
  m: Scope,
  input: Stream<WordType>,
  serial: Schedule,
  filter: Filter,
): FilterOutput {
  const { schedule, partsTakeTurns } = filter.structure;
  if (partsTakeTurns) return withPartsInTurn(m, input, serial, filter);
  const output = buildFir(m, input, filter);
  if (output.data.length === at(serial.outputPhases, 0).outputs.length) return output;
  return {
    ...output,
    ...serialize(m, output, serial.clocks),
    spacing: serial.clocks,
    latency: output.latency + 1,
    drain: output.drain + schedule.clocks,
  };
}
