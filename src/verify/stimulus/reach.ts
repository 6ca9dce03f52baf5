/** How far back a streaming design remembers. */
import { instancesOf } from "../../netlist/hierarchy.js";
import type { Module } from "../../netlist/netlist.js";
import type { StreamGraph } from "../../netlist/stream-graph.js";
import { rateRatio, type RateChange } from "../../netlist/stream.js";
import { tapCount } from "../../response/chain.js";
import { maxOf, sumOf } from "../../support/lists.js";

/** A DSP block's scan path holds this many samples. */
const SAMPLES_IN_BLOCK = 4;

/** The words that a module can hold, which no delay through it can exceed. */
export function capacity({ cells }: Module): number {
  return sumOf(cells, (cell) => {
    if (cell.kind === "instance") return capacity(cell.module);
    if (cell.kind === "primitive") return SAMPLES_IN_BLOCK;
    return cell.kind === "memory" ? cell.depth : Number(cell.kind === "register");
  });
}

/** How many input samples of each channel it takes to reach the last tap of the last stage. */
export function spanOf(top: Module, { edges }: StreamGraph): number {
  const modules = new Map(instancesOf(top).map(({ module }) => [module.stage, module]));
  const inputRates = new Map(
    edges.map(({ to, rateChanges }) => [to.stage, rateRatio(rateChanges)]),
  );
  const spans = [...inputRates].map(([stage, rate]) => {
    if (!stage) return 0;
    const taps = stage.response ? tapCount(stage.response) : stage.reload?.taps;
    return (taps ? taps / stage.up : capacity(modules.get(stage) ?? top)) / rate;
  });
  return Math.ceil(sumOf(spans, (span) => span));
}

/** The most input samples of each channel that a stage gathers before it gives anything. */
export function longestBlock(rateChanges: readonly RateChange[]): number {
  return maxOf([...rateChanges.entries()], ([index, { block = 0 }]) =>
    Math.ceil(block / rateRatio(rateChanges.slice(0, index))),
  );
}
