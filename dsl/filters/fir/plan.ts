import { blocksFor } from "../../../src/pack/generated/layout.js";
import { at } from "../../../src/support/invariant.js";
import { groupBy, maxOf, times } from "../../../src/support/lists.js";
import type { OutputPhase, Schedule } from "./schedule.js";
import type { TapSet } from "./taps.js";

/** A past input sample: `delay` beats before the output phase's trigger, on this lane. */
export interface PastSample {
  readonly lane: number;
  readonly delay: number;
}

/** One multiplication: a tap times a sample, or times two samples that share it. */
export interface Product {
  readonly tap: number;
  readonly sample: PastSample;
  readonly mirroredSample?: PastSample | undefined;
}

/** For each output phase, products that can share multipliers, since they read the same lanes. */
export type ProductList = readonly (readonly Product[])[];

/** What one multiplier does: for each output phase, its product on each clock until it has none left. */
export type MultiplierSchedule = ProductList;

/** Every tap of one output lane in one output phase, with its sample. */
export function productsOf(
  schedule: Schedule,
  taps: TapSet,
  outputPhase: OutputPhase,
  lane: number,
  fold: boolean,
): Product[] {
  const { up, input } = schedule;
  const { phase, newest } = at(outputPhase.outputs, lane);
  const source = (tap: number): PastSample => {
    const sample = newest - ((tap - phase) / up) * input.channels;
    const beat = Math.floor(sample / input.lanes);
    return { lane: sample - beat * input.lanes, delay: outputPhase.trigger - beat };
  };
  const branch = times(Math.ceil((taps.live.length - phase) / up), (index) => phase + index * up);
  return branch.flatMap((tap) => {
    const mirror = at(taps.ends, phase % taps.ends.length) - tap;
    const paired = fold && mirror !== tap && (mirror - phase) % up === 0;
    if (paired && mirror < tap) return [];
    return { tap, sample: source(tap), mirroredSample: paired ? source(mirror) : undefined };
  });
}

/** The products behind one output lane, with zero taps left out and mirrored ones joined. */
export function planProducts(
  schedule: Schedule,
  taps: TapSet,
  lane: number,
  fold: boolean,
): ProductList[] {
  const whole = schedule.outputPhases.map((outputPhase) =>
    productsOf(schedule, taps, outputPhase, lane, fold),
  );
  const sparse = whole.map((products) => products.filter(({ tap }) => taps.live[tap]));
  // Zeros that shorten no longest output phase stay, so that all output phases read their samples in one order.
  const keepZeros =
    !fold && taps.type.kind === "fixed" && mostProducts(sparse) === mostProducts(whole);
  const byPhase = keepZeros ? whole : sparse;
  // A multiplier with one product can be wired to any lane. One with several needs them alike.
  const wiredOnce = byPhase.length === 1 && schedule.clocks === 1;
  const lanesOf = ({ sample, mirroredSample }: Product): string =>
    wiredOnce || schedule.input.lanes === 1
      ? ""
      : `${sample.lane} ${(mirroredSample ?? sample).lane}`;
  const grouped = byPhase.map((products) => groupBy(products, lanesOf));
  // Products of one lane stay together, so that each multiplier reads few lanes.
  if (schedule.sharesLanes) return [grouped.map((groups) => [...groups.values()].flat())];
  const keys = new Set(grouped.flatMap((groups) => [...groups.keys()]));
  return [...keys].map((key) => grouped.map((groups) => groups.get(key) ?? []));
}

/** The most products that any output phase has. */
export function mostProducts(list: ProductList): number {
  return maxOf(list, (products) => products.length);
}

/** Deals neighbouring products to each multiplier of the fewest blocks that keep up. */
export function assignMultipliers(
  list: ProductList,
  clocks: number,
  perBlock: number,
): MultiplierSchedule[] {
  const most = mostProducts(list);
  const each = Math.ceil(most / (blocksFor(most, clocks, perBlock) * perBlock));
  return times(Math.ceil(most / each), (multiplier) =>
    list.map((products) => products.slice(multiplier * each, (multiplier + 1) * each)),
  );
}
