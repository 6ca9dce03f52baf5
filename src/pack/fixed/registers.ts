import { at, present } from "../../support/invariant.js";
import { times } from "../../support/lists.js";
import {
  bestOf,
  delayedFeeds,
  merit,
  peelFeeds,
  registeredShare,
  withInputs,
  withLater,
  type Feed,
  type Fit,
} from "../feed.js";
import { controlsSuffice, type Stage } from "../stage.js";
import { peel, type Value } from "../value.js";
import type { Wiring } from "../wiring.js";

const FIRST = "input_pipeline_clock";
const SECOND = "second_pipeline_clock";
/** The pipeline and output registers. */
export const STAGES_AFTER_INPUT = 3;

/**
 * The best use of the input and pipeline registers before `output`. As in every known design, the
 * pipeline registers are used only between a full set of input registers and the output register.
 */
export function fitBefore(wiring: Wiring, feeds: readonly Feed[], output: Stage | undefined): Fit {
  const start = { feeds, input: {}, later: output ? { output_clock: output } : {} } as Fit;
  const pipelines = output ? [[SECOND, FIRST], [FIRST]] : [];
  for (const names of pipelines) {
    const deep = withLater(wiring, start, names);
    const fit = deep && withInputs(wiring, deep);
    if (fit && registeredShare(fit) === 1) return fit;
  }
  return withInputs(wiring, start);
}

/** A fit, and where the block's output lies among the stages after the multiplier. */
export interface Window extends Fit {
  /** How many of the stages that follow the sum the block has taken. */
  readonly taken: number;
  /** The stages to rebuild after the block, latest first. */
  readonly late: readonly Stage[];
}

/**
 * The best registers for a block that only multiplies and adds its inputs, so that any stage may
 * move across it. `after` of the feeds' stages were after the multiplier; `following` come next.
 */
export function fitAnywhere(
  wiring: Wiring,
  feeds: readonly Feed[],
  after: number,
  following: readonly Stage[],
): Window {
  const ends = times(Math.min(following.length, STAGES_AFTER_INPUT + 1) + 1, (taken) => ({
    feeds: delayedFeeds(feeds, following.slice(0, taken).reverse()),
    taken,
    late: [] as Stage[],
  }));
  for (let end = at(ends, 0); end.late.length < after; ends.push(end)) {
    const peeled = peelFeeds(wiring, end.feeds);
    if (!peeled) break;
    end = { feeds: peeled.earlier, taken: 0, late: [...end.late, peeled.stage] };
  }
  const windows = ends.map(({ feeds: ending, taken, late }) => {
    const peeled = peelFeeds(wiring, ending);
    const registered = peeled && fitBefore(wiring, peeled.earlier, peeled.stage);
    // A single register stays on the side of the multiplier where it was written.
    const worthwhile = registered && (after + taken > late.length || registeredShare(registered));
    return { ...(worthwhile ? registered : fitBefore(wiring, ending, undefined)), taken, late };
  });
  // Among equals, take the registers nearest after the multiplier: they are the widest.
  const nearness = ({ taken, late }: Window): number =>
    Math.min(STAGES_AFTER_INPUT, after + taken - late.length) / 100 + late.length / 10_000;
  return present(bestOf(windows, (window) => merit(window) + nearness(window)));
}

/** The registers of `m18x18_systolic`, in which `skew` is the output's stage and the top's extra. */
export function fitSystolic(wiring: Wiring, feeds: readonly Feed[], skew: Stage): Fit | undefined {
  const start = { feeds, input: {}, later: { output_clock: skew, input_systolic_clock: skew } };
  return [[SECOND, FIRST], [SECOND], []]
    .flatMap((names) => withLater(wiring, start, names) ?? [])
    .filter(({ later }) => (later[SECOND] ?? skew).key === skew.key)
    .map((fit) => withInputs(wiring, fit))
    .find((fit) => registeredShare(fit) === 1);
}

/** Feeds the `accumulate` pin, through as many of its own three registers as match the data's. */
export function withAccumulate(wiring: Wiring, fit: Fit, control: Value): Fit {
  const path = [
    ["later", "accum_2nd_pipeline_clock", fit.later[SECOND]],
    ["later", "accum_pipeline_clock", fit.later[FIRST]],
    ["input", "accumulate_clock", Object.values(fit.input)[0]],
  ] as const;
  let [result, value] = [fit, control];
  for (const [bank, name, stage] of path) {
    if (!stage) continue;
    const peeled = peel(wiring, value);
    const next = { ...result, [bank]: { ...result[bank], [name]: stage } };
    if (peeled?.stage.key !== stage.key || !controlsSuffice(next)) break;
    [result, value] = [next, peeled.earlier];
  }
  return { ...result, feeds: [...result.feeds, { registers: [], pins: [["accumulate", value]] }] };
}
