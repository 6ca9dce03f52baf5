/** The paths through one DSP block, in rated periods. Bypassing a register joins two of them. */
import type { Net, Primitive } from "../netlist/cells.js";
import { at } from "../support/invariant.js";
import { maxOf } from "../support/lists.js";
import type { BlockKind } from "./delays.js";
import { FIXED_PRIMITIVE, fixedConfig, type FixedConfig } from "./fixed/config.js";
import { CONTROL_REGISTERS, CONTROLS, modeHas, operandsOf } from "./fixed/modes.js";
import { floatConfig, type FloatConfig } from "./float/config.js";
import { CONTROL_PINS, type Selector } from "./registers.js";

/** The registers from a pin to an output, on or bypassed. One rated period lies between neighbours. */
interface Route {
  readonly pin: string | undefined;
  readonly registers: readonly Selector[];
  readonly outputs: readonly string[];
}

const isOn = (selector: Selector): boolean => selector !== "none";

/** Registers with nothing between them, which time like one. */
const anyOf = (...selectors: Selector[]): Selector => selectors.find(isOn) ?? "none";

function fixedRoutes(config: FixedConfig): Route[] {
  const { input_pipeline_clock: first, second_pipeline_clock: second, output_clock: last } = config;
  const outputs = ["resulta", "resultb", "chainout"];
  const sides = modeHas(config, "bottom half") ? (["a", "b"] as const) : (["a"] as const);
  const operands = sides.flatMap((side) => operandsOf(config, side));
  const isSystolic = config.operation_mode === "m18x18_systolic";
  return [
    ...operands.map(({ pin, register }) => ({
      pin,
      registers: [config[register], first, second, last],
      outputs,
    })),
    ...operands
      .filter(({ role }) => role === "y")
      .map(({ pin, register }) => ({ pin, registers: [config[register]], outputs: ["scanout"] })),
    ...CONTROLS.map((pin) => {
      const own = CONTROL_REGISTERS[pin].map((register) => config[register]);
      const shared = own.length === 1 ? [first, second] : [];
      return { pin, registers: [anyOf(...own, ...shared), last], outputs };
    }),
    { pin: "chainin", registers: [isSystolic ? last : "none", last], outputs },
  ];
}

function floatRoutes(config: FloatConfig, all: readonly string[]): Route[] {
  const { operation_mode: mode, adder_input_clock: adder, output_clock: last } = config;
  const passesOn = mode === "sp_vector1" || mode === "sp_vector2";
  const outputs = all.filter((pin) => !passesOn || pin !== "chainout");
  const route = (pin: string, ...registers: Selector[]): Route => ({ pin, registers, outputs });
  const addend = anyOf(config.ax_chainin_pl_clock, config.ax_chainin_2nd_pl_clock, adder);
  const pipeline = [config.mult_pipeline_clock, config.mult_2nd_pipeline_clock];
  const factors = (["ay", "az"] as const).map((pin): Route => {
    const input = config[`${pin}_clock`];
    if (mode === "sp_add") return route(pin, input, adder, last);
    if (mode === "sp_mult") return route(pin, input, ...pipeline, last);
    if (mode !== "sp_vector2") return route(pin, input, ...pipeline, adder, last);
    return { pin, registers: [input, ...pipeline, "none"], outputs: ["chainout"] };
  });
  const { accumulate_clock, accum_pipeline_clock, accum_2nd_pipeline_clock } = config;
  const control = anyOf(accumulate_clock, accum_pipeline_clock, accum_2nd_pipeline_clock);
  return [
    ...factors,
    mode === "sp_vector1"
      ? { pin: "ax", registers: [config.ax_clock], outputs: ["chainout"] }
      : route("ax", config.ax_clock, mode === "sp_mult_add" ? addend : adder, last),
    route("chainin", addend, last),
    route("accumulate", anyOf(control, config.accum_adder_clock), last),
  ];
}

/** The way from an input pin to its first register, or with none on, right through to `outputs`. */
export interface BlockEntry {
  readonly net: Net;
  readonly periods: number;
  /** It comes from the neighbouring block, on a wire of its own that the rating covers. */
  readonly cascaded: boolean;
  readonly outputs: readonly Net[];
}

export interface BlockPaths {
  readonly kind: BlockKind;
  /** The most rated periods between two of its registers: 1 if none between them is bypassed. */
  readonly inside: number;
  readonly entries: readonly BlockEntry[];
  /** For each output that a register drives, the periods after the last one. */
  readonly exits: ReadonlyMap<Net, number>;
  readonly clock: Net | undefined;
}

function kindOf({ primitive, parameters, outputs }: Primitive): BlockKind {
  if (primitive !== FIXED_PRIMITIVE) return "float";
  const isChained = parameters.use_chainadder === true || outputs.chainout !== undefined;
  return isChained && parameters.operation_mode !== "m18x18_systolic" ? "chained" : "plain";
}

export function blockPaths(block: Primitive): BlockPaths {
  const { primitive, parameters, inputs } = block;
  const routes: Route[] = [
    ...(primitive === FIXED_PRIMITIVE
      ? fixedRoutes(fixedConfig(parameters))
      : floatRoutes(floatConfig(parameters), Object.keys(block.outputs))),
    ...CONTROL_PINS.filter((pin) => !pin.startsWith("clk")).map((pin): Route => {
      return { pin, registers: ["0"], outputs: [] };
    }),
  ];
  const [entries, exits] = [[] as BlockEntry[], new Map<Net, number>()];
  let inside = 1;
  for (const { pin, registers, outputs: names } of routes) {
    const net = pin === undefined ? undefined : inputs[pin];
    if (pin !== undefined && (!net || net.range.min === net.range.max)) continue;
    const outputs = names.flatMap((name) => block.outputs[name] ?? []);
    const on = registers.flatMap((selector, place) => (isOn(selector) ? [place] : []));
    const [end, cascaded] = [registers.length - 1, pin === "chainin" || pin === "scanin"];
    const through = on.length === 0 ? outputs : [];
    if (net) entries.push({ net, periods: on[0] ?? end, cascaded, outputs: through });
    if (on.length === 0) continue;
    const gaps = on.slice(1).map((place, index) => place - at(on, index));
    inside = maxOf([inside, ...gaps], (gap) => gap);
    for (const output of outputs)
      exits.set(output, Math.max(exits.get(output) ?? 0, end - at(on, -1)));
  }
  const clock = inputs.clk0 ?? inputs.clk1 ?? inputs.clk2;
  return { kind: kindOf(block), inside, entries, exits, clock };
}
