import { constantValue } from "../../netlist/cells.js";
import { FLOAT_PIPELINES, type FloatPipeline } from "../../stratix10/packing.js";
import { at, present } from "../../support/invariant.js";
import { bestOf } from "../../support/lists.js";
import {
  absorbFromGroups,
  delayedGroups,
  registeredShare,
  score,
  valuesOf,
  withInputs,
  type PinGroup,
  type RegisterAssignment,
} from "../pin-groups.js";
import { controlsSuffice, type PipelineRegister } from "../pipeline-register.js";
import type { Wiring } from "../wiring.js";
import type { FloatArithmetic } from "./arithmetic.js";

/** The most registers on any path through a block. */
const DEEPEST = 5;
/** A block takes no more of the registers after it than this, if it has others to fill it. */
const AFTER_MULTIPLIER = 3;

/** A block, less the stage that its output register is to be. */
interface Ending {
  readonly arithmetic: FloatArithmetic;
  readonly output: PipelineRegister | undefined;
  /** How many of the registers after the block that takes. */
  readonly taken: number;
}

/** A constant may go through any register that is never cleared, or be left out of it. */
function isConstant(pinGroup: PinGroup): boolean {
  return valuesOf([pinGroup]).every(
    ({ net, moved }) =>
      constantValue(net) !== undefined && moved.every((stage) => stage.clearType === "none"),
  );
}

function varying(pinGroups: readonly PinGroup[]): PinGroup[] {
  return pinGroups.filter((pinGroup) => !isConstant(pinGroup));
}

function constantsOf({ main, side }: FloatArithmetic): PinGroup[] {
  return [...main, ...side].filter(isConstant);
}

/** Moves the stages of `pinGroups` into the registers `names`. A clear inside the arithmetic is unknown. */
function through(
  wiring: Wiring,
  assignment: RegisterAssignment | undefined,
  names: readonly string[],
): RegisterAssignment | undefined {
  return names.reduceRight((sofar, name) => {
    const absorbed = sofar && absorbFromGroups(wiring, sofar.pinGroups);
    if (absorbed?.stage.clearType !== "none" || !sofar) return undefined;
    if ((sofar.later[name] ?? absorbed.stage).key !== absorbed.stage.key) return undefined;
    return {
      ...sofar,
      pinGroups: absorbed.earlier,
      later: { ...sofar.later, [name]: absorbed.stage },
    };
  }, assignment);
}

function assignPipeline(
  wiring: Wiring,
  arithmetic: FloatArithmetic,
  pipeline: FloatPipeline,
  output?: PipelineRegister,
): RegisterAssignment[] {
  const later: RegisterAssignment["later"] = output ? { output_clock: output } : {};
  const main = through(
    wiring,
    { pinGroups: varying(arithmetic.main), input: {}, later },
    pipeline.main,
  );
  const sideGroups = varying(arithmetic.side);
  const names = sideGroups.length > 0 ? pipeline.side : [];
  const side = through(wiring, main && { ...main, pinGroups: sideGroups }, names);
  if (!main || !side || !controlsSuffice(side)) return [];
  const start = { ...side, pinGroups: [...main.pinGroups, ...side.pinGroups] };
  const assignment = withInputs(wiring, start);
  const selectors = new Set(Object.values(assignment.input).map((stage) => stage.selector));
  if (registeredShare(assignment) === 1 && selectors.size === 1) return [assignment];
  return pipeline.main.length === 0 ? [start] : [];
}

/** `arithmetic` without the stage that all its inputs end with, which may as well be its output's. */
function borrowed(wiring: Wiring, arithmetic: FloatArithmetic): Ending[] {
  const pinGroups = varying([...arithmetic.main, ...arithmetic.side]);
  const absorbed = absorbFromGroups(wiring, pinGroups);
  if (!absorbed || (constantsOf(arithmetic).length > 0 && absorbed.stage.clearType !== "none"))
    return [];
  const earlier = (pinGroup: PinGroup): PinGroup =>
    absorbed.earlier[pinGroups.indexOf(pinGroup)] ?? pinGroup;
  const early = { main: arithmetic.main.map(earlier), side: arithmetic.side.map(earlier) };
  return [{ arithmetic: { ...arithmetic, ...early }, output: absorbed.stage, taken: 0 }];
}

/** Each choice of the stage for the output register. */
function endings(
  wiring: Wiring,
  arithmetic: FloatArithmetic,
  stages: readonly PipelineRegister[],
): Ending[] {
  if (arithmetic.mode === "sp_mult_acc") return [{ arithmetic, output: at(stages, 0), taken: 1 }];
  const following = stages.slice(0, DEEPEST).map((output, index) => {
    const moved = stages.slice(0, index).reverse();
    const early = {
      main: delayedGroups(arithmetic.main, moved),
      side: delayedGroups(arithmetic.side, moved),
    };
    return { arithmetic: { ...arithmetic, ...early }, output, taken: index + 1 };
  });
  const registered = following.length > 0 ? following : borrowed(wiring, arithmetic);
  return registered.length > 0 ? registered : [{ arithmetic, output: undefined, taken: 0 }];
}

/** The best known set of registers for `arithmetic`, which `stages` follow. */
export function assignFloatRegisters(
  wiring: Wiring,
  arithmetic: FloatArithmetic,
  stages: readonly PipelineRegister[],
): RegisterAssignment & { taken: number; constants: PinGroup[] } {
  const assignments = endings(wiring, arithmetic, stages).flatMap(
    ({ arithmetic: early, output, taken }) =>
      [...(output ? FLOAT_PIPELINES[arithmetic.mode] : []), { main: [], side: [] }]
        .flatMap((pipeline) => assignPipeline(wiring, early, pipeline, output))
        .map((assignment) => ({ ...assignment, taken, constants: constantsOf(early) })),
  );
  return present(
    bestOf(assignments, (assignment) => [
      score(assignment),
      Math.min(assignment.taken, AFTER_MULTIPLIER),
    ]),
  );
}
