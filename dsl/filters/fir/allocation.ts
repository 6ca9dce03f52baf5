import { hull } from "../../../src/netlist/range.js";
import { MULTIPLIERS } from "../../../src/stratix10/fixed/capacity.js";
import { at } from "../../../src/support/invariant.js";
import { sumOf } from "../../../src/support/lists.js";
import { chooseLayout, type Layout, type Workload } from "./layout.js";
import {
  assignMultipliers,
  planProducts,
  type MultiplierSchedule,
  type ProductList,
} from "./plan.js";
import type { Schedule } from "./schedule.js";
import { tapRange, type Taps, type TapSet } from "./taps.js";

/** The multipliers that one set of taps needs. */
export interface Allocation {
  readonly taps: TapSet;
  readonly workload: Workload;
  /** Absent in floating point, where each product takes one block. */
  readonly layout: Layout | undefined;
  /** For each output lane, its lists of multipliers that can be chained. */
  readonly lanes: readonly (readonly MultiplierSchedule[])[][];
}

export function allocate(schedule: Schedule, taps: TapSet): Allocation {
  const { input, outputPhases, clocks } = schedule;
  const plan = (fold: boolean): ProductList[][] =>
    at(outputPhases, 0).outputs.map((_, lane) => planProducts(schedule, taps, lane, fold));
  const [plain, folded] = [plan(false), plan(taps.symmetry !== "none")];
  const workload: Workload = {
    samples: input.range,
    taps: hull(taps.live.map((_, tap) => tapRange(taps, tap))),
    symmetry: taps.symmetry,
    clocks,
    lists: (fold) => (fold ? folded : plain).flat(),
  };
  const layout = taps.type.kind === "fixed" ? chooseLayout(workload) : undefined;
  const perBlock = layout ? MULTIPLIERS[layout.size].perBlock : 1;
  const chosen = layout && layout.fold !== "none" ? folded : plain;
  return {
    taps,
    workload,
    layout,
    lanes: chosen.map((lists) => lists.map((list) => assignMultipliers(list, clocks, perBlock))),
  };
}

/** The first of the schedules that need the fewest fixed-point blocks. */
export function scheduleWithFewestBlocks(
  schedules: readonly Schedule[],
  { parts }: Taps,
): Schedule {
  if (schedules.length === 1) return at(schedules, 0);
  const counts = schedules.map((schedule) =>
    sumOf(parts, (set) => allocate(schedule, set).layout?.blocks ?? 0),
  );
  return at(schedules, counts.indexOf(Math.min(...counts)));
}
