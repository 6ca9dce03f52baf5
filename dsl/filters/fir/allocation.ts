import { hull, narrowestType } from "../../../src/netlist/range.js";
import { partCount } from "../../../src/netlist/types.js";
import {
  chooseLayout,
  type Layout,
  type PartialSum,
  type Workload,
} from "../../../src/pack/generated/layout.js";
import { MULTIPLIERS } from "../../../src/stratix10/fixed/capacity.js";
import { at } from "../../../src/support/invariant.js";
import { maxOf, sumOf } from "../../../src/support/lists.js";
import {
  assignMultipliers,
  mostProducts,
  planProducts,
  type MultiplierSchedule,
  type ProductList,
} from "./plan.js";
import type { Schedule } from "./schedule.js";
import { tapRange, type TapSet } from "./taps.js";

/** Multipliers that can be chained. In fixed point they do one tile of each of their products. */
export interface MultiplierGroup {
  readonly multipliers: readonly MultiplierSchedule[];
  readonly tile: PartialSum | undefined;
}

/** The multipliers that one set of taps needs. */
export interface Allocation {
  readonly taps: TapSet;
  readonly workload: Workload;
  /** Absent in floating point, where each product takes one block. */
  readonly layout: Layout | undefined;
  /** By output lane. */
  readonly lanes: readonly (readonly MultiplierGroup[])[];
}

export function allocate(schedule: Schedule, taps: TapSet): Allocation {
  const { input, outputPhases, clocks } = schedule;
  const plan = (fold: boolean): { lane: number; list: ProductList }[] =>
    at(outputPhases, 0).outputs.flatMap((_, lane) =>
      planProducts(schedule, taps, lane, fold).map((list) => ({ lane, list })),
    );
  const [plain, folded] = [plan(false), plan(taps.symmetry !== "none")];
  const sums = (fold: boolean): typeof plain => (fold ? folded : plain);
  const ownTaps: Workload["ownTaps"] = (fold) =>
    sums(fold).map(({ list }) => at(list, 0).map(({ tap }) => tapRange(taps, tap)));
  const workload: Workload = {
    samples: input.range,
    taps: hull(taps.live.map((_, tap) => tapRange(taps, tap))),
    symmetry: taps.symmetry,
    clocks,
    copies: partCount(input.type),
    lengths: (fold) => sums(fold).map(({ list }) => mostProducts(list)),
    ownTaps: outputPhases.length === 1 && !taps.reloadable ? ownTaps : undefined,
  };
  const layout = taps.type.kind === "fixed" ? chooseLayout(workload) : undefined;

  const lanes = at(outputPhases, 0).outputs.map((): MultiplierGroup[] => []);
  sums((layout?.fold ?? "none") !== "none").forEach(({ lane, list }, index) => {
    for (const tile of layout ? at(layout.sums, index) : [undefined]) {
      const own = list.map(
        (products) => tile?.products?.map((place) => at(products, place)) ?? products,
      );
      const multipliers = assignMultipliers(
        own,
        tile?.products ? 1 : clocks,
        tile ? MULTIPLIERS[tile.size].perBlock : 1,
      );
      if (multipliers.length > 0) at(lanes, lane).push({ multipliers, tile });
    }
  });
  return { taps, workload, layout, lanes };
}

/** Whether each product takes one 18 x 19 multiplier, and each mirrored pair of samples one product. */
export function isNarrow({ layout, taps, workload }: Allocation): boolean {
  const isSingle = (tiles: readonly PartialSum[]): boolean =>
    tiles.length <= 1 && tiles.every(({ size }) => size === 18);
  const fitsPreAdder =
    taps.symmetry === "none" ||
    narrowestType(workload.samples, true).width <= MULTIPLIERS[18].preAdded.signed;
  return layout !== undefined && layout.sums.every(isSingle) && fitsPreAdder;
}

/** The blocks that multiply. Odd multipliers share them, unless the filter accumulates. */
export function blocksOf(allocations: readonly Allocation[]): number {
  const groups = allocations.flatMap(({ lanes, workload: { copies } }) =>
    lanes.flat().map((group) => ({ ...group, copies })),
  );
  const accumulates = groups.some(({ multipliers }) => maxOf(multipliers, mostProducts) > 1);
  const total = sumOf(groups, ({ multipliers, tile, copies }) => {
    const blocks = multipliers.length / (tile ? MULTIPLIERS[tile.size].perBlock : 1);
    return copies * (accumulates ? Math.ceil(blocks) : blocks);
  });
  return Math.ceil(total);
}
