import { constantValue } from "../../netlist/cells.js";
import { FLOAT_PIPELINES, type FloatPipeline } from "../../stratix10/packing.js";
import { at, present } from "../../support/invariant.js";
import {
  bestOf,
  delayedFeeds,
  merit,
  peelFeeds,
  registeredShare,
  valuesOf,
  withInputs,
  type Feed,
  type Fit,
} from "../feed.js";
import { controlsSuffice, type Stage } from "../stage.js";
import type { Wiring } from "../wiring.js";
import type { Unit } from "./units.js";

/** The most registers on any path through a block. */
const DEEPEST = 5;
/** A block takes no more of the registers after it than this, if it has others to fill it. */
const AFTER_MULTIPLIER = 3;

/** A unit, less the stage that its output register is to be. */
interface Ending {
  readonly unit: Unit;
  readonly output: Stage | undefined;
  /** How many of the registers after the unit that takes. */
  readonly taken: number;
}

/** A constant may go through any register that is never cleared, or be left out of it. */
function isConstant(feed: Feed): boolean {
  return valuesOf([feed]).every(
    ({ net, moved }) =>
      constantValue(net) !== undefined && moved.every((stage) => stage.clearType === "none"),
  );
}

function varying(feeds: readonly Feed[]): Feed[] {
  return feeds.filter((feed) => !isConstant(feed));
}

function constantsOf({ main, side }: Unit): Feed[] {
  return [...main, ...side].filter(isConstant);
}

/** Moves the stages of `feeds` into the registers `names`. A clear inside the arithmetic is unknown. */
function through(wiring: Wiring, fit: Fit | undefined, names: readonly string[]): Fit | undefined {
  return names.reduceRight((sofar, name) => {
    const peeled = sofar && peelFeeds(wiring, sofar.feeds);
    if (peeled?.stage.clearType !== "none" || !sofar) return undefined;
    if ((sofar.later[name] ?? peeled.stage).key !== peeled.stage.key) return undefined;
    return { ...sofar, feeds: peeled.earlier, later: { ...sofar.later, [name]: peeled.stage } };
  }, fit);
}

function fitPipeline(wiring: Wiring, unit: Unit, pipeline: FloatPipeline, output?: Stage): Fit[] {
  const later: Fit["later"] = output ? { output_clock: output } : {};
  const main = through(wiring, { feeds: varying(unit.main), input: {}, later }, pipeline.main);
  const sideFeeds = varying(unit.side);
  const names = sideFeeds.length > 0 ? pipeline.side : [];
  const side = through(wiring, main && { ...main, feeds: sideFeeds }, names);
  if (!main || !side || !controlsSuffice(side)) return [];
  const start = { ...side, feeds: [...main.feeds, ...side.feeds] };
  const fit = withInputs(wiring, start);
  const selectors = new Set(Object.values(fit.input).map((stage) => stage.selector));
  if (registeredShare(fit) === 1 && selectors.size === 1) return [fit];
  return pipeline.main.length === 0 ? [start] : [];
}

/** `unit` without the stage that all its inputs end with, which may as well be its output's. */
function borrowed(wiring: Wiring, unit: Unit): Ending[] {
  const feeds = varying([...unit.main, ...unit.side]);
  const peeled = peelFeeds(wiring, feeds);
  if (!peeled || (constantsOf(unit).length > 0 && peeled.stage.clearType !== "none")) return [];
  const earlier = (feed: Feed): Feed => peeled.earlier[feeds.indexOf(feed)] ?? feed;
  const early = { main: unit.main.map(earlier), side: unit.side.map(earlier) };
  return [{ unit: { ...unit, ...early }, output: peeled.stage, taken: 0 }];
}

/** Each choice of the stage for the output register. */
function endings(wiring: Wiring, unit: Unit, stages: readonly Stage[]): Ending[] {
  if (unit.mode === "sp_mult_acc") return [{ unit, output: at(stages, 0), taken: 1 }];
  const following = stages.slice(0, DEEPEST).map((output, index) => {
    const moved = stages.slice(0, index).reverse();
    const early = { main: delayedFeeds(unit.main, moved), side: delayedFeeds(unit.side, moved) };
    return { unit: { ...unit, ...early }, output, taken: index + 1 };
  });
  const registered = following.length > 0 ? following : borrowed(wiring, unit);
  return registered.length > 0 ? registered : [{ unit, output: undefined, taken: 0 }];
}

/** The best known set of registers for `unit`, which `stages` follow. */
export function fitUnit(
  wiring: Wiring,
  unit: Unit,
  stages: readonly Stage[],
): Fit & { taken: number; constants: Feed[] } {
  const fits = endings(wiring, unit, stages).flatMap(({ unit: early, output, taken }) =>
    [...(output ? FLOAT_PIPELINES[unit.mode] : []), { main: [], side: [] }]
      .flatMap((pipeline) => fitPipeline(wiring, early, pipeline, output))
      .map((fit) => ({ ...fit, taken, constants: constantsOf(early) })),
  );
  return present(bestOf(fits, (fit) => merit(fit) + Math.min(fit.taken, AFTER_MULTIPLIER) / 100));
}
