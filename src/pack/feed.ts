import { mapValues, sumOf } from "../support/lists.js";
import { controlsSuffice, type BlockRegisters, type Stage } from "./stage.js";
import { delayed, peel, peelEach, type Peeled, type Value } from "./value.js";
import type { Wiring } from "./wiring.js";

/** Pins of a block that are registered together or not at all, such as a pre-adder's y and z. */
export interface Feed {
  /** The selector parameters of their input registers. */
  readonly registers: readonly string[];
  readonly pins: readonly (readonly [name: string, value: Value])[];
}

export function feedOf(pin: string, register: string, value: Value): Feed {
  return { registers: [register], pins: [[pin, value]] };
}

export function valuesOf(feeds: readonly Feed[]): Value[] {
  return feeds.flatMap((feed) => feed.pins.map(([, value]) => value));
}

export function delayedFeeds(feeds: readonly Feed[], stages: readonly Stage[]): Feed[] {
  return feeds.map((feed) => ({
    ...feed,
    pins: feed.pins.map(([name, value]) => [name, delayed(value, stages)]),
  }));
}

export function peelFeed(wiring: Wiring, feed: Feed): Peeled<Feed> | undefined {
  const peeled = peelEach(feed.pins, ([name, value]) => {
    const one = peel(wiring, value);
    return one && { stage: one.stage, earlier: [name, one.earlier] as const };
  });
  return peeled && { stage: peeled.stage, earlier: { ...feed, pins: peeled.earlier } };
}

export function peelFeeds(wiring: Wiring, feeds: readonly Feed[]): Peeled<Feed[]> | undefined {
  return peelEach(feeds, (feed) => peelFeed(wiring, feed));
}

/** Which registers a block holds, and what its pins then need. */
export interface Fit extends BlockRegisters {
  readonly feeds: readonly Feed[];
}

/** Moves the stage that all feeds end with into each of the registers `names`, latest first. */
export function withLater(wiring: Wiring, fit: Fit, names: readonly string[]): Fit | undefined {
  const [name, ...others] = names;
  if (name === undefined) return fit;
  const peeled = peelFeeds(wiring, fit.feeds);
  if (!peeled) return undefined;
  const next = { ...fit, feeds: peeled.earlier, later: { ...fit.later, [name]: peeled.stage } };
  return controlsSuffice(next) ? withLater(wiring, next, others) : undefined;
}

/** Gives an input register to as many feeds as the block's control pins allow. */
export function withInputs(wiring: Wiring, fit: Fit): Fit {
  const peeled = fit.feeds.map((feed) => peelFeed(wiring, feed));
  const banks = new Set(peeled.flatMap((one) => one?.stage.bank ?? []));
  const choices = [...banks].map((bank) =>
    peeled.reduce((best: Fit, one, index) => {
      if (one?.stage.bank !== bank) return best;
      const added = Object.fromEntries(one.earlier.registers.map((name) => [name, one.stage]));
      const input = { ...best.input, ...added };
      const next = { ...best, input, feeds: best.feeds.with(index, one.earlier) };
      return controlsSuffice(next) ? next : best;
    }, fit),
  );
  return bestOf([fit, ...choices], registeredShare) ?? fit;
}

export function isRegistered({ input }: Fit, feed: Feed): boolean {
  return feed.registers.every((name) => name in input);
}

/** The share of the feeds that have an input register, from 0 to 1. */
export function registeredShare(fit: Fit): number {
  return sumOf(fit.feeds, (feed) => Number(isRegistered(fit, feed))) / fit.feeds.length;
}

/** How good a fit is: the stages that it holds, less a little for those that it must rebuild. */
export function merit(fit: Fit): number {
  const values = valuesOf(fit.feeds);
  const rebuilt = sumOf(values, (value) => value.moved.length) / values.length;
  return Object.keys(fit.later).length + registeredShare(fit) - rebuilt / 4;
}

/** The first of `items` with the highest score. */
export function bestOf<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(Math.max(...scores))];
}

/** What each pin of `feeds` needs, by way of `make`. */
export function pinsOf<T>(feeds: readonly Feed[], make: (value: Value) => T): Record<string, T> {
  return mapValues(Object.fromEntries(feeds.flatMap((feed) => feed.pins)), make);
}

/** How many stages, up to `limit`, all of `feeds` end with. */
export function commonStages(wiring: Wiring, feeds: readonly Feed[], limit: number): number {
  const peeled = limit > 0 ? peelFeeds(wiring, feeds) : undefined;
  return peeled ? 1 + commonStages(wiring, peeled.earlier, limit - 1) : 0;
}
