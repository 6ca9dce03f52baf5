import { at, present } from "../../support/invariant.js";
import { bestOf, times } from "../../support/lists.js";
import {
  absorbFromGroups,
  delayedGroups,
  registeredShare,
  score,
  withInputs,
  withLater,
  type PinGroup,
  type RegisterAssignment,
} from "../pin-groups.js";
import { controlsSuffice, type PipelineRegister } from "../pipeline-register.js";
import { absorbRegister, type Value } from "../value.js";
import type { Wiring } from "../wiring.js";

/*
 * The registers of a fixed-point block, in the order that a product passes them. Each is optional.
 *
 *   x, y, z ─ input ─ pre-adder ─ first pipeline ─ multiplier ─ second pipeline ─ adder ─ output
 */
const FIRST = "input_pipeline_clock";
const SECOND = "second_pipeline_clock";
/** The pipeline and output registers. */
export const STAGES_AFTER_INPUT = 3;

/**
 * The best use of the input and pipeline registers before `output`. As in every known design, the
 * pipeline registers are used only between a full set of input registers and the output register.
 */
export function assignBeforeOutput(
  wiring: Wiring,
  pinGroups: readonly PinGroup[],
  output: PipelineRegister | undefined,
): RegisterAssignment {
  const start = {
    pinGroups,
    input: {},
    later: output ? { output_clock: output } : {},
  } as RegisterAssignment;
  const pipelines = output ? [[SECOND, FIRST], [FIRST]] : [];
  for (const names of pipelines) {
    const deep = withLater(wiring, start, names);
    const assignment = deep && withInputs(wiring, deep);
    if (assignment && registeredShare(assignment) === 1) return assignment;
  }
  return withInputs(wiring, start);
}

/** An assignment, and where the block's output lies among the stages after the multiplier. */
export interface PlacedRegisters extends RegisterAssignment {
  /** How many of the stages that follow the sum the block has taken. */
  readonly taken: number;
  /** The stages to rebuild after the block, latest first. */
  readonly late: readonly PipelineRegister[];
}

/**
 * The best registers for a block that only multiplies and adds its inputs, so that any stage may
 * move across it. `after` of the pin groups' stages were after the multiplier; `following` come next.
 */
export function assignAnywhere(
  wiring: Wiring,
  pinGroups: readonly PinGroup[],
  after: number,
  following: readonly PipelineRegister[],
): PlacedRegisters {
  const ends = times(Math.min(following.length, STAGES_AFTER_INPUT + 1) + 1, (taken) => ({
    pinGroups: delayedGroups(pinGroups, following.slice(0, taken).reverse()),
    taken,
    late: [] as PipelineRegister[],
  }));
  for (let end = at(ends, 0); end.late.length < after; ends.push(end)) {
    const absorbed = absorbFromGroups(wiring, end.pinGroups);
    if (!absorbed) break;
    end = { pinGroups: absorbed.earlier, taken: 0, late: [...end.late, absorbed.stage] };
  }
  const placements = ends.map(({ pinGroups: ending, taken, late }) => {
    const absorbed = absorbFromGroups(wiring, ending);
    const registered = absorbed && assignBeforeOutput(wiring, absorbed.earlier, absorbed.stage);
    // A single register stays on the side of the multiplier where it was written.
    const worthwhile = registered && (after + taken > late.length || registeredShare(registered));
    return {
      ...(worthwhile ? registered : assignBeforeOutput(wiring, ending, undefined)),
      taken,
      late,
    };
  });
  // Among equals, take the registers nearest after the multiplier: they are the widest.
  const nearness = ({ taken, late }: PlacedRegisters): number =>
    Math.min(STAGES_AFTER_INPUT, after + taken - late.length);
  return present(
    bestOf(placements, (placed) => [score(placed), nearness(placed), placed.late.length]),
  );
}

/** The registers of `m18x18_systolic`, in which `skew` is the output's stage and the top's extra. */
export function assignSystolic(
  wiring: Wiring,
  pinGroups: readonly PinGroup[],
  skew: PipelineRegister,
): RegisterAssignment | undefined {
  const start = { pinGroups, input: {}, later: { output_clock: skew, input_systolic_clock: skew } };
  return [[SECOND, FIRST], [SECOND], []]
    .flatMap((names) => withLater(wiring, start, names) ?? [])
    .filter(({ later }) => (later[SECOND] ?? skew).key === skew.key)
    .map((assignment) => withInputs(wiring, assignment))
    .find((assignment) => registeredShare(assignment) === 1);
}

/** Feeds the `accumulate` pin, through as many of its own three registers as match the data's. */
export function withAccumulate(
  wiring: Wiring,
  assignment: RegisterAssignment,
  control: Value,
): RegisterAssignment {
  const path = [
    ["later", "accum_2nd_pipeline_clock", assignment.later[SECOND]],
    ["later", "accum_pipeline_clock", assignment.later[FIRST]],
    ["input", "accumulate_clock", Object.values(assignment.input)[0]],
  ] as const;
  let [result, value] = [assignment, control];
  for (const [bank, name, stage] of path) {
    if (!stage) continue;
    const absorbed = absorbRegister(wiring, value);
    const next = { ...result, [bank]: { ...result[bank], [name]: stage } };
    if (absorbed?.stage.key !== stage.key || !controlsSuffice(next)) break;
    [result, value] = [next, absorbed.earlier];
  }
  return {
    ...result,
    pinGroups: [...result.pinGroups, { registers: [], pins: [["accumulate", value]] }],
  };
}
