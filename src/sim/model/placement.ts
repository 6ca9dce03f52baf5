/** Finds each stage's module in a design, and what the design's setup means for it. */
import { constantValue } from "../../netlist/cells.js";
import { instancesOf } from "../../netlist/hierarchy.js";
import { portsOf, type Module } from "../../netlist/netlist.js";
import type { StageInfo } from "../../netlist/stream-graph.js";
import { controlsOf } from "../../netlist/stream-ports.js";
import type { CheckedSetup } from "../stream/setup.js";

export interface PlacedStage {
  readonly stage: StageInfo;
  readonly module: Module;
  /** By the names of the stage's own ports. It lists every control. */
  readonly setup: CheckedSetup;
}

/** A stage is left out if the design does not read it, or drives one of its controls with logic. */
export function placeStages(top: Module, design: CheckedSetup): Map<StageInfo, PlacedStage> {
  const names = new Map([...controlsOf(top)].map(([name, { net }]) => [net, name]));
  const placed = new Map<StageInfo, PlacedStage>();
  for (const { module, inputs } of instancesOf(top)) {
    const { stage } = module;
    const nameOf = (port: string): string | undefined => inputs[port] && names.get(inputs[port]);
    const controls = new Map<string, bigint>();
    const isKnown = portsOf(module, "input").every(({ name, role, stream }) => {
      const [control, net] = [nameOf(name), inputs[name]];
      const value = control ? (design.controls.get(control) ?? 0n) : net && constantValue(net);
      if (value !== undefined && !stream) controls.set(name, value);
      return value !== undefined || stream !== undefined || role === "clock" || role === "reset";
    });
    if (!stage || !isKnown) continue;
    const { reload } = stage;
    const load = reload && design.loads.find(({ port }) => port.data === nameOf(reload.data));
    const loads = load ? [{ port: reload, words: load.words }] : [];
    placed.set(stage, { stage, module, setup: { controls, loads } });
  }
  return placed;
}
