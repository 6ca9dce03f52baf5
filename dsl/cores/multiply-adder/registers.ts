import { BIT, type FixedType } from "../../../src/netlist/types.js";
import { times } from "../../../src/support/lists.js";
import type { Scope } from "../../scope.js";
import type { RegisterOptions, Signal } from "../../signal.js";
import {
  ALL_PATHS,
  isRegistered,
  REGISTERS,
  type Path,
  type RegisterNames,
  type Settings,
} from "./parameters.js";

/** One register, as the names of its ports. */
export interface RegisterPorts {
  readonly clock: string;
  readonly clear: string | undefined;
}

export function stagesOf(settings: Settings, names: RegisterNames): RegisterPorts[] {
  const [clock, ...clears] = names.map((name) => settings[name]?.toLowerCase());
  const clear = clears.find((port) => port !== "none");
  return clock && isRegistered(settings, names) ? [{ clock, clear }] : [];
}

/** The `latency` stages of one input. Unless some input names its own, all take the general ones. */
export function latencyStages(settings: Settings, [, own]: Path): RegisterPorts[] {
  const itemised = ALL_PATHS.some(([, [clock]]) => settings[clock] !== undefined);
  const general = {
    ...settings,
    gui_input_latency_clock: settings.gui_input_latency_clock ?? "CLOCK0",
  };
  const stage = itemised ? stagesOf(settings, own) : stagesOf(general, REGISTERS.everyLatency);
  return times(settings.latency, () => stage).flat();
}

/** Every register between an input's port and its use, earliest first. */
export function pathStages(settings: Settings, path: Path): RegisterPorts[] {
  return [...stagesOf(settings, path[0]), ...latencyStages(settings, path)];
}

/**
 * How registers come to be zero at the start. A value keeps them out of DSP blocks. `cleared` ones
 * are cleared on the core's first clock instead, which a block can do. `clearedAfterFirst` spares
 * the first, which takes real data on that clock.
 */
export type PowerUp = 0 | 1 | undefined | "cleared" | "clearedAfterFirst";

/** The core being built: its ports, which appear as they are used, and its registers. */
export class Core {
  readonly inputs: Record<string, Signal> = {};
  readonly hasOneClock: boolean;
  private readonly clearsAtOnce: boolean;

  constructor(
    readonly m: Scope,
    readonly settings: Settings,
  ) {
    const stages = [
      ...ALL_PATHS.flatMap((path) => pathStages(settings, path)),
      ...Object.values(REGISTERS).flatMap((names) => stagesOf(settings, names)),
    ];
    this.hasOneClock = new Set(stages.map(({ clock }) => clock)).size <= 1;
    this.clearsAtOnce = stages.some(({ clear }) => clear?.startsWith("aclr"));
  }

  input(name: string, type: FixedType): Signal {
    return (this.inputs[name] ??= this.m.input(type));
  }

  /** Zero, unless the user has said that the core may power up unknown. */
  get initial(): 0 | undefined {
    return this.settings.power_up === "ZERO" ? 0 : undefined;
  }

  /** `signal` through `stages`. Without a power-up value they can go into a DSP block. */
  through(signal: Signal, stages: readonly RegisterPorts[], powerUp: PowerUp): Signal {
    const isPort = (one: Signal): boolean => Object.values(this.inputs).includes(one);
    return stages.reduce((value, stage, index) => {
      const crossing = !this.hasOneClock && !isPort(value);
      const options = { ...this.clocking(stage), crossing };
      if (typeof powerUp !== "string") return value.reg({ ...options, initial: powerUp });
      if (powerUp === "clearedAfterFirst" && index === 0) return value.reg(options);
      const unclocked = this.unclocked(stage);
      return value.reg({
        ...options,
        reset: stage.clear === undefined ? unclocked : unclocked.or(this.input(stage.clear, BIT)),
        resetKind: this.clearsAtOnce ? "async" : "gated",
      });
    }, signal);
  }

  /** High from power-up until the first enabled edge of the stage's clock. */
  unclocked({ clock }: RegisterPorts): Signal {
    return this.through(this.m.constant(0, BIT), [{ clock, clear: undefined }], 1);
  }

  /** A one-bit input after its registers, which are too few to be worth a block's. */
  control(name: string, path: Path): Signal {
    const port = this.input(name, BIT);
    return this.through(port, pathStages(this.settings, path), this.initial);
  }

  private clocking({ clock, clear }: RegisterPorts): RegisterOptions {
    const { m, inputs, settings } = this;
    return {
      clock: (inputs[clock] ??= m.clock()),
      enable: settings.clock_enable
        ? (inputs[clock.replace("clock", "ena")] ??= m.enable())
        : undefined,
      reset: clear === undefined ? false : (inputs[clear] ??= m.reset()),
      resetKind: clear?.startsWith("aclr") ? "async" : "gated",
    };
  }
}
