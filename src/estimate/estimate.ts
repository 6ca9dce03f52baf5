import type { Instance } from "../netlist/cells.js";
import { instancesOf } from "../netlist/hierarchy.js";
import { checkNetlist, type Module, type Netlist } from "../netlist/netlist.js";
import { typeName } from "../netlist/types.js";
import { magnitudeAt } from "../response/frequency-response.js";
import { findDevice } from "../stratix10/devices.js";
import { isLoneMultiplier } from "../stratix10/lone-multiplier.js";
import {
  blocksByMode,
  cascadeLengths,
  MULTIPLIERS_PER_BLOCK,
  multipliersUsed,
  type MultiplierKind,
} from "../stratix10/usage.js";
import type { Diagnostic } from "../support/diagnostics/diagnostic.js";
import { mapValues, sumOf } from "../support/lists.js";
import {
  available,
  fitEachDevice,
  shortfalls,
  smallestDevice,
  type DeviceFit,
  type Shortfall,
} from "./fit.js";
import { countOwn, countResources, type Count, type Resources } from "./resources.js";

export interface Usage {
  readonly used: number;
  /** `null` where the device's figure is not published. */
  readonly available: number | null;
}

/** One instance in the top module. What only a stage has is `null` for any other. */
export interface StageEstimate extends Resources {
  readonly name: string;
  readonly summary: string | null;
  readonly output: string | null;
  readonly latency: number | null;
  /** At 0 Hz, with the rounded coefficients, if the stage is linear and they are known. */
  readonly gain: number | null;
}

/** Block counts are exact for the netlist. ALMs, registers and memories come from a model. */
export interface Estimate {
  readonly version: 1;
  readonly design: string;
  readonly device: string;
  readonly fits: boolean;
  readonly shortfalls: readonly Shortfall[];
  readonly smallestDevice: string | null;
  readonly dspBlocks: {
    /** The blocks in the netlist. */
    readonly placed: number;
    /** What is left of them once lone 18 x 19 multipliers are paired. */
    readonly needed: number;
    readonly available: number;
  };
  readonly dspModes: Readonly<Record<string, number>>;
  readonly multipliers: Readonly<Record<MultiplierKind, Usage>>;
  /** The blocks in each cascade of two or more, longest first. */
  readonly cascades: readonly number[];
  readonly alms: Usage;
  readonly registers: Usage;
  readonly mlabs: Usage;
  readonly m20ks: Usage;
  /** Clocks from an input to the first output that it completes; `null` for a bare circuit. */
  readonly latency: number | null;
  readonly stages: readonly StageEstimate[];
  readonly devices: readonly DeviceFit[];
  readonly diagnostics: readonly Diagnostic[];
}

function stageEstimate({ name, module: { stage } }: Instance, count: Count): StageEstimate {
  const { dspBlocks, alms, registers, mlabs, m20ks } = count;
  return {
    name,
    summary: stage?.summary ?? null,
    output: stage ? typeName(stage.output.type) : null,
    latency: stage?.latency ?? null,
    gain: stage?.response ? magnitudeAt(stage.response.quantized, 0) / stage.up : null,
    dspBlocks,
    alms,
    registers,
    mlabs,
    m20ks,
  };
}

/** Counts a netlist against `device`, else against the design's own, else against the GX 2800. */
export function estimate(netlist: Netlist, device?: string): Estimate {
  const { top, stream } = checkNetlist("estimate", netlist);
  const target = findDevice(device ?? netlist.device);
  const counts = new Map<Module, Count>();
  const stages = instancesOf(top).map((instance) => {
    const count = counts.get(instance.module) ?? countResources(instance.module);
    counts.set(instance.module, count);
    return { instance, count };
  });
  // Stages share nothing, so their counts add up. Other instances may be chained or tied off.
  const parts = stream
    ? [countOwn(top), ...stages.map(({ count }) => count)]
    : [countResources(top)];
  const blocks = parts.flatMap((part) => part.blocks);
  const total = (resource: keyof Resources): number => sumOf(parts, (part) => part[resource]);

  const needs: Resources = {
    dspBlocks: blocks.length - Math.floor(blocks.filter(isLoneMultiplier).length / 2),
    alms: total("alms"),
    registers: total("registers"),
    mlabs: total("mlabs"),
    m20ks: total("m20ks"),
  };
  const usage = (resource: keyof Resources): Usage => ({
    used: needs[resource],
    available: available(target, resource),
  });
  const missing = shortfalls(needs, (resource) => available(target, resource));
  const devices = fitEachDevice(needs);
  return {
    version: 1,
    design: netlist.name,
    device: target.line,
    fits: missing.length === 0,
    shortfalls: missing,
    smallestDevice: smallestDevice(devices),
    dspBlocks: { placed: blocks.length, needed: needs.dspBlocks, available: target.dspBlocks },
    dspModes: blocksByMode(blocks),
    multipliers: mapValues(MULTIPLIERS_PER_BLOCK, (perBlock, kind) => ({
      used: multipliersUsed(blocks, kind as MultiplierKind),
      available: perBlock * target.dspBlocks,
    })) as Record<MultiplierKind, Usage>,
    cascades: parts.flatMap((part) => cascadeLengths(part.blocks)).sort((a, b) => b - a),
    alms: usage("alms"),
    registers: usage("registers"),
    mlabs: usage("mlabs"),
    m20ks: usage("m20ks"),
    latency: stream?.latency ?? null,
    stages: stages.map(({ instance, count }) => stageEstimate(instance, count)),
    devices,
    diagnostics: netlist.diagnostics,
  };
}

/** The totals that decide whether the design fits. */
export function needsOf({ dspBlocks, alms, registers, mlabs, m20ks }: Estimate): Resources {
  return {
    dspBlocks: dspBlocks.needed,
    alms: alms.used,
    registers: registers.used,
    mlabs: mlabs.used,
    m20ks: m20ks.used,
  };
}
