import { clockOf } from "../../netlist/checks/clocks.js";
import type { StreamInterface } from "../../netlist/stream-graph.js";
import { DesignError, fail } from "../../support/diagnostics/diagnostic.js";
import { CompiledMachine } from "../compiled/machine.js";
import { isCompilable } from "../compiled/plan.js";
import { programOf } from "../compiled/program.js";
import type { Engine } from "../engines.js";
import { eventMachine } from "../event/machine.js";
import type { Timeline } from "../event/timeline.js";
import type { VcdWriter } from "../event/vcd.js";
import type { Machine } from "../machine.js";
import { StreamDriver, streamFields } from "./driver.js";

export interface EngineOptions {
  readonly engine?: Engine | undefined;
  readonly vcd?: VcdWriter | undefined;
}

export interface Choice {
  readonly machine: Machine;
  readonly engine: Engine;
  /** Why the event-driven engine was chosen, unless it was asked for. */
  readonly reason?: string;
}

/** Whether a beat of zeros for each channel brings an unknown to a valid output. */
function showsUnknowns(machine: Machine, stream: StreamInterface): boolean {
  const driver = new StreamDriver(machine, stream);
  try {
    driver.probeForUnknowns();
    return false;
  } catch (error) {
    if (error instanceof DesignError) return true;
    throw error;
  }
}

/** The engine that carries on from a design's reset. */
export function chooseEngine(
  timeline: Timeline,
  stream: StreamInterface,
  { engine, vcd }: EngineOptions,
): Choice {
  const { kernel } = timeline;
  const portFields = streamFields(kernel.flat, stream);
  const event = (reason?: string): Choice => {
    if (engine !== "compiled")
      return { machine: eventMachine(timeline, portFields), engine: "event", reason };
    return fail("engine-unsuitable", {
      message: `The compiled engine cannot run this simulation, because ${reason ?? ""}.`,
      hint: 'Use the engine "event", or leave the choice to Tapline.',
    });
  };
  if (engine === "event") return event();
  if (vcd) return event("waveforms are asked for");
  const clocks = new Set(kernel.flat.cells.flatMap((cell) => clockOf(cell) ?? []));
  if (clocks.size > 1) return event("the design has several clocks");
  if (!isCompilable(kernel.flat)) return event("a feedback loop is too large to compile");

  const program = programOf(kernel, portFields);
  const machine = new CompiledMachine(program);
  const maybeUnknown = engine === undefined && program.hasUnknowns;
  if (maybeUnknown && machine.tryAndRewind(() => showsUnknowns(machine, stream))) {
    return event("unknown values reach the output after reset");
  }
  return { machine, engine: "compiled" };
}
