import { isDeepStrictEqual } from "node:util";
import { fixedType, wrap } from "../../../src/netlist/types.js";
import type { Signal } from "../../signal.js";
import { sint, uint } from "../../types.js";
import { checkPattern } from "../arithmetic-parameters.js";
import {
  MULTIPLIER_NUMBERS,
  PATHS,
  REGISTERS,
  SLOTS,
  type Index,
  type Path,
  type Settings,
} from "./parameters.js";
import { latencyStages, pathStages, stagesOf, type Core, type PowerUp } from "./registers.js";

type Sign = "a" | "b";

/** The inputs of each multiplier in each `preadder_mode`. */
const INPUTS = {
  SIMPLE: ["a", "b"],
  COEF: ["a", "b", "coefsel"],
  INPUT: ["a", "b", "c"],
  SQUARE: ["a", "b"],
  CONSTANT: ["a", "coefsel"],
} as const;

function indices({ number_of_multipliers: count }: Settings): Index[] {
  return MULTIPLIER_NUMBERS.slice(0, count);
}

/** The paths of every input that reaches a multiplier. */
export function dataPaths(settings: Settings): Path[] {
  return indices(settings).flatMap((n) =>
    INPUTS[settings.preadder_mode].map((bus) =>
      bus === "coefsel" ? PATHS.coefsel(n) : PATHS.data(bus, n),
    ),
  );
}

export function hasScanChain(settings: Settings): boolean {
  return indices(settings).some((n) => settings[`input_source_a${n}`] === "SCANA");
}

export function signedness(settings: Settings, sign: Sign): Settings["representation_a"] {
  return settings[`port_sign${sign}`] === "PORT_USED"
    ? "VARIABLE"
    : settings[`representation_${sign}`];
}

/** The value of `word`, read as signed while `isSigned` is high. */
function extended(core: Core, word: Signal, isSigned: Signal): Signal {
  const { width } = word.type;
  return core.m.concat(word.bit(width - 1).and(isSigned), word).reinterpret(sint(width + 1));
}

/** The value of a word that has passed its registers. */
function read(core: Core, word: Signal, sign: Sign): Signal {
  if (signedness(core.settings, sign) !== "VARIABLE") return word;
  return extended(core, word, core.control(`sign${sign}`, PATHS.sign(sign)));
}

/** Builds the multipliers of a core, with `initial` as their registers' power-up value. */
export class Multipliers {
  /** The last `a` operand so far, before its `latency` stages. */
  private tap: Signal | undefined;

  constructor(
    private readonly core: Core,
    private readonly initial: PowerUp,
  ) {}

  products(): Signal[] {
    return indices(this.core.settings).map((n) => this.product(n).named(`product${n}`));
  }

  /** The end of the scan chain, or its start if no product is built yet. */
  scanned(): Signal {
    const { core } = this;
    const source = this.tap ?? this.port("scanina", "a", "a");
    return core.through(source, stagesOf(core.settings, REGISTERS.scan), this.initial);
  }

  private product(n: Index): Signal {
    const a = this.operandA(n);
    switch (this.core.settings.preadder_mode) {
      case "SIMPLE":
        return a.mul(this.operand("b", n, "b"));
      case "CONSTANT":
        return a.mul(this.coefficient(n));
      case "COEF":
        return this.preAdded(a, n).mul(this.coefficient(n));
      case "INPUT":
        return this.preAdded(a, n).mul(this.operand("c", n, "b"));
      case "SQUARE":
        return this.preAdded(a, n).mul(this.preAdded(a, n));
    }
  }

  private port(name: string, bus: "a" | "b" | "c", sign: Sign): Signal {
    const { settings } = this.core;
    return this.core.input(
      name,
      fixedType(signedness(settings, sign) === "SIGNED", settings[`width_${bus}`]),
    );
  }

  private operand(bus: "a" | "b" | "c", n: Index, sign: Sign): Signal {
    const { core, initial } = this;
    const port = this.port(`data${bus}_${n}`, bus, sign);
    const stages = pathStages(core.settings, PATHS.data(bus, n));
    const travelsAlong =
      signedness(core.settings, sign) === "VARIABLE" &&
      isDeepStrictEqual(stages, pathStages(core.settings, PATHS.sign(sign)));
    // With the sign applied first, the registers are next to the multiplier and can be packed.
    if (!travelsAlong) return read(core, core.through(port, stages, initial), sign);
    return core.through(extended(core, port, core.input(`sign${sign}`, uint(1))), stages, initial);
  }

  private operandA(n: Index): Signal {
    const { core, initial } = this;
    const { settings } = core;
    if (!hasScanChain(settings)) return this.operand("a", n, "a");
    const path = PATHS.data("a", n);
    const source =
      settings[`input_source_a${n}`] === "SCANA"
        ? this.scanned()
        : this.port(`dataa_${n}`, "a", "a");
    this.tap = core.through(source, stagesOf(settings, path[0]), initial);
    return read(core, core.through(this.tap, latencyStages(settings, path), initial), "a");
  }

  /** Behind a pre-adder `b` has the signedness of `a`, and an unsigned difference wraps. */
  private preAdded(a: Signal, n: Index): Signal {
    const { settings } = this.core;
    const b = this.operand("b", n, "a");
    if (settings[`preadder_direction_${n}`] === "ADD") return a.add(b);
    const bits = Math.max(settings.width_a, settings.width_b) + 1;
    return read(
      this.core,
      a.sub(b).wrap(fixedType(signedness(settings, "a") === "SIGNED", bits)),
      "a",
    );
  }

  private coefficient(n: Index): Signal {
    const { core } = this;
    const { m, settings } = core;
    const type = fixedType(signedness(settings, "b") === "SIGNED", settings.width_coef);
    const words = SLOTS.map((slot) => {
      const name = `coef${n}_${slot}` as const;
      return m.constant(wrap(checkPattern(name, settings[name] ?? 0n, type.width), type), type);
    });
    const port = core.input(`coefsel${n}`, uint(Math.log2(SLOTS.length)));
    const select = core.through(port, pathStages(settings, PATHS.coefsel(n)), this.initial);
    return read(core, m.select(select, words), "b");
  }
}
