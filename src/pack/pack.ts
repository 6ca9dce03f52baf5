import type { Cell } from "../netlist/cells.js";
import { flatten, modulesOf } from "../netlist/hierarchy.js";
import type { Module, Netlist } from "../netlist/netlist.js";
import { findDevice } from "../stratix10/devices.js";
import { MULTIPLIERS } from "../stratix10/fixed/capacity.js";
import { blockCount } from "../stratix10/usage.js";
import { problem, type Diagnostic } from "../support/diagnostics/diagnostic.js";
import { present } from "../support/invariant.js";
import { maxOf } from "../support/lists.js";
import { show } from "../support/options.js";
import { asDiagnostic, mergeAdvice, type PackingAdvice } from "./advice.js";
import { MergeLevel, type Settings } from "./fixed/plan.js";
import { mergeMultipliers } from "./merge.js";
import { packModule } from "./module.js";
import { specialised } from "./specialise.js";

/** A packed module, with the advice on all of its instances. */
interface Region {
  readonly module: Module;
  readonly advice: readonly PackingAdvice[];
}

type Cache = Map<Module, Map<string, Region>>;

function regionOf(
  module: Module,
  advice: readonly PackingAdvice[],
  children: readonly Region[],
): Region {
  return {
    module,
    advice: mergeAdvice([...advice, ...children.flatMap((child) => child.advice)]),
  };
}

/** Packs each module below `module`, and then its own cells. */
function packBelow(cache: Cache, module: Module, settings: Settings): Region {
  const own = packModule(module, settings);
  const children: Region[] = [];
  const cells = own.module.cells.map((cell): Cell => {
    if (cell.kind !== "instance") return cell;
    const child = packRegion(cache, specialised(cell), settings);
    children.push(child);
    return child.module === cell.module ? cell : { ...cell, module: child.module };
  });
  const unchanged = cells.every((cell, index) => cell === own.module.cells[index]);
  const linked = unchanged ? own.module : { ...own.module, cells };
  const merged = settings.mergeLevel >= MergeLevel.pair ? mergeMultipliers(linked) : linked;
  return regionOf(merged, own.advice, children);
}

/** The region as one module, so that lone multipliers of different instances can pair. */
function flattened({ module, advice }: Region): Region {
  const modules = modulesOf(module);
  const notes = modules.flatMap((inner) => inner.notes);
  const cascadeLimit = maxOf(modules, ({ packing }) => packing?.cascadeLimit ?? 0);
  const raised = cascadeLimit > MULTIPLIERS[18].cascadeBlocks;
  const packing = raised ? { ...module.packing, cascadeLimit } : module.packing;
  return regionOf(mergeMultipliers(flatten({ ...module, notes, packing })), advice, []);
}

/**
 * The mildest way to pack `module` that stays within `budget`. If there is none, the module is
 * only merged, which keeps its hierarchy for the report, and `fewest` says how near it can come.
 */
function packWithin(
  cache: Cache,
  module: Module,
  settings: Settings,
  budget: number,
): { region: Region; fewest: number } {
  let merged: Region | undefined;
  let fewest = Infinity;
  for (const mergeLevel of Object.values(MergeLevel).filter(
    (level) => level >= settings.mergeLevel,
  )) {
    const region = packBelow(cache, module, { ...settings, mergeLevel });
    if (mergeLevel >= MergeLevel.pair) merged ??= region;
    const mayPair =
      merged && blockCount(region.module).placed > budget && blockCount(region.module).lone > 1;
    const best = mayPair ? flattened(region) : region;
    fewest = Math.min(fewest, blockCount(best.module).placed);
    if (fewest <= budget) return { region: best, fewest };
  }
  return { region: present(merged), fewest };
}

function overBudget(module: Module, blocks: number, budget: number): Diagnostic {
  const count = `${blocks} DSP block${blocks === 1 ? "" : "s"}`;
  return problem("dsp-budget-exceeded", {
    message: `${show(module.name)} needs ${count} even when merged: ${blocks - budget} more than its dspBudget of ${budget}.`,
    hint: 'Raise the budget, narrow the operands, or move multipliers to { style: "logic" }.',
    location: module.location,
  });
}

function packRegion(cache: Cache, module: Module, outer: Settings, capacity = Infinity): Region {
  const { dspBudget = Infinity, merge, cascadeLimit = outer.cascadeLimit } = module.packing ?? {};
  const mergeLevel =
    merge && outer.mergeLevel === MergeLevel.none ? MergeLevel.pair : outer.mergeLevel;
  const key = [mergeLevel, cascadeLimit, capacity].join();
  const known = cache.get(module) ?? new Map<string, Region>();
  cache.set(module, known);
  const cached = known.get(key);
  if (cached) return cached;
  const settings = { mergeLevel, cascadeLimit };
  const tightest = packWithin(cache, module, settings, Math.min(dspBudget, capacity));
  // A design that is too large for its device must still keep to its own budget.
  const retry = blockCount(tightest.region.module).placed > dspBudget && capacity < dspBudget;
  const { region, fewest } = retry ? packWithin(cache, module, settings, dspBudget) : tightest;
  const errors = fewest > dspBudget ? [overBudget(module, fewest, dspBudget)] : [];
  const result = { ...region, module: withNotes(region.module, errors) };
  known.set(key, result);
  return result;
}

function withNotes(module: Module, notes: readonly Diagnostic[]): Module {
  return notes.length === 0 ? module : { ...module, notes: [...module.notes, ...notes] };
}

/** Moves multipliers, and what surrounds them, into DSP blocks. No bit changes on any cycle. */
export function pack(netlist: Netlist): Netlist {
  const capacity = netlist.device === undefined ? Infinity : findDevice(netlist.device).dspBlocks;
  const settings = { mergeLevel: MergeLevel.none, cascadeLimit: undefined };
  const { module, advice } = packRegion(new Map(), netlist.top, settings, capacity);
  return { ...netlist, top: withNotes(module, advice.map(asDiagnostic)) };
}
