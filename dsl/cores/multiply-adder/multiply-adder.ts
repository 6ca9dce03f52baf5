import { BIT, fixedType, wrap, type FixedType } from "../../../src/netlist/types.js";
import { problem } from "../../../src/support/diagnostics/diagnostic.js";
import { at } from "../../../src/support/invariant.js";
import { chunks, times } from "../../../src/support/lists.js";
import { circuit, type Circuit } from "../../circuit.js";
import type { Signal } from "../../signal.js";
import { zeroWhile } from "../arithmetic-pipeline.js";
import {
  hasAddnsub,
  isSystolic,
  NO_PRELOAD,
  PATHS,
  readSettings,
  REGISTERS,
  type Index,
  type MultiplyAdderParameters,
  type Settings,
} from "./parameters.js";
import { dataPaths, hasScanChain, Multipliers, signedness } from "./products.js";
import { Core, pathStages, stagesOf, type PowerUp, type RegisterPorts } from "./registers.js";

/** The input ports of `multiplyAdder`. Its parameters decide which it has. */
export type MultiplyAdderInputs = Record<
  | `${"dataa_" | "datab_" | "datac_" | "coefsel" | "clock" | "ena"}${Index}`
  | `${"aclr" | "sclr"}${0 | 1}`
  | `sign${"a" | "b"}`
  | `addnsub${1 | 3}`
  | "accum_sload"
  | "sload_accum"
  | "negate"
  | "chainin"
  | "scanina",
  Signal
>;
/** The output ports of `multiplyAdder`. */
export type MultiplyAdderOutputs = Record<"result" | "scanouta", Signal>;

function resultType(settings: Settings): FixedType {
  const directions = [
    ...[settings.multiplier1_direction, settings.multiplier3_direction],
    ...[settings.accum_direction, settings.chainout_adder_direction],
  ];
  const signed =
    (["a", "b"] as const).some((sign) => signedness(settings, sign) !== "UNSIGNED") ||
    directions.some((direction) => direction !== "ADD") ||
    [settings.port_addnsub1, settings.port_addnsub3, settings.port_negate].includes("PORT_USED");
  return fixedType(signed, settings.width_result);
}

function preload(settings: Settings): bigint {
  return wrap(1n << BigInt(settings.loadconst_value), resultType(settings));
}

/** `base + term`, or `base - term` while `subtracts` is high. */
function addOrSubtract(
  { m }: Core,
  base: Signal,
  term: Signal,
  subtracts: Signal | boolean,
): Signal {
  if (typeof subtracts === "boolean") return subtracts ? base.sub(term) : base.add(term);
  return m.mux(subtracts, base.sub(term), base.add(term));
}

/** Whether the second product of a pair is subtracted. */
function subtracts(core: Core, pair: 1 | 3): Signal | boolean {
  const { settings } = core;
  if (!hasAddnsub(settings, pair)) return settings[`multiplier${pair}_direction`] === "SUB";
  const control = core.control(`addnsub${pair}`, PATHS.addnsub(pair));
  return settings.use_subnadd || settings.use_subadd ? control : control.not();
}

/** A `chainin` narrower than the result is zero-extended. */
function chainin(core: Core): Signal {
  const { signed, width } = resultType(core.settings);
  const bits = core.settings.width_chainin ?? width;
  return core.input("chainin", fixedType(signed && bits >= width, bits));
}

function pairwiseSum(core: Core, products: readonly Signal[]): Signal {
  return chunks(products, 2)
    .map((pair, n) =>
      pair.reduce((a, b) => addOrSubtract(core, a, b, subtracts(core, n === 0 ? 1 : 3))),
    )
    .reduce((a, b) => a.add(b));
}

/** The registers after each product but the last. */
function systolicStages(settings: Settings): RegisterPorts[] {
  const given = [REGISTERS.firstSystolic, REGISTERS.laterSystolic].flatMap((one) =>
    stagesOf(settings, one),
  );
  return times(settings.number_of_multipliers - 1, (n) => at(given, n === 0 ? 0 : -1));
}

/** UG-S10-DSP, Figures 39 and 40, without `chainin`. */
function systolicProducts(core: Core, products: readonly Signal[], powerUp: PowerUp): Signal {
  const stages = systolicStages(core.settings);
  return products.reduce((total, product, n) => {
    const held = core.through(total, [at(stages, n - 1)], powerUp);
    return addOrSubtract(core, held, product, (n === 1 || n === 3) && subtracts(core, n));
  });
}

/**
 * Adds `chainin` to a systolic sum that has passed `stages`. A block takes a chain only from another
 * block, so the port passes registers of its own, which vanish if it is left open.
 */
function withSystolicChain(core: Core, sum: Signal, stages: readonly RegisterPorts[]): Signal {
  const { chainout_adder, chainout_adder_direction } = core.settings;
  const late = core.through(chainin(core), stages, core.initial);
  return addOrSubtract(core, late, sum, chainout_adder && chainout_adder_direction === "SUB");
}

function systolicSum(core: Core, products: readonly Signal[]): Signal {
  const sum = systolicProducts(core, products, core.initial);
  return withSystolicChain(core, sum, systolicStages(core.settings));
}

/** A systolic core with no accumulator, in the form of blocks in `m18x18_systolic` mode. */
function systolicResult(core: Core): { result: Signal; multipliers: Multipliers } {
  const { m, settings } = core;
  const output = stagesOf(settings, REGISTERS.output);
  const clears =
    core.initial === 0 &&
    core.hasOneClock &&
    !hasScanChain(settings) &&
    dataPaths(settings).every((path) => pathStages(settings, path).length > 0);
  const multipliers = new Multipliers(core, clears ? "clearedAfterFirst" : core.initial);
  const powerUp = clears ? "cleared" : core.initial;
  const type = resultType(settings);
  const products = systolicProducts(core, multipliers.products(), powerUp);
  const held = core.through(products.wrap(type), output, powerUp);
  const known = clears ? zeroWhile(m, core.unclocked(at(output, 0)), held) : held;
  const result = withSystolicChain(core, known, [...systolicStages(settings), ...output]);
  return { result: result.wrap(type), multipliers };
}

function withChain(core: Core, sum: Signal): Signal {
  const { chainout_adder, chainout_adder_direction, port_negate } = core.settings;
  if (!chainout_adder || isSystolic(core.settings)) return sum;
  const negate =
    port_negate === "PORT_USED" ? core.control("negate", PATHS.control("negate")) : undefined;
  return addOrSubtract(core, chainin(core), sum, negate ?? chainout_adder_direction === "SUB");
}

/** The output register with feedback. While `empty` is high its content is not yet to be trusted. */
function accumulated(core: Core, sum: Signal, initial: 0 | undefined, empty: Signal): Signal {
  const { m, settings } = core;
  const type = resultType(settings);
  const output = stagesOf(settings, REGISTERS.output);
  const second = settings.double_accum ? output : [];
  const name = settings.use_sload_accum_port ? "sload_accum" : "accum_sload";
  const control = core.control(name, PATHS.control("accum_sload"));
  const loads = settings.use_sload_accum_port ? control.not() : control;
  const stale = empty.range.max === 0n ? empty : core.through(empty, withoutClears(second), 1);
  const total = m.wire(type);
  const feedback = m.mux(loads.or(stale), preload(settings), core.through(total, second, initial));
  // Intel's model ignores accum_direction when the chainout adder is on.
  const next = addOrSubtract(
    core,
    feedback,
    sum,
    settings.accum_direction === "SUB" && !settings.chainout_adder,
  );
  const register = core.through(next.wrap(type), output, initial);
  total.drive(register);
  return register;
}

function withoutClears(stages: readonly RegisterPorts[]): RegisterPorts[] {
  return stages.map(({ clock }) => ({ clock, clear: undefined }));
}

/**
 * The registers that a mask can stand in for at power-up, which leaves them free to go into DSP
 * blocks. That takes inputs that fill in step, so that every product is zero until all are real.
 */
function maskedStages(settings: Settings): { inputs?: RegisterPorts[]; output?: RegisterPorts[] } {
  const paths = dataPaths(settings).map((path) => withoutClears(pathStages(settings, path)));
  const clocks = paths.flat().map(({ clock }) => clock);
  const inputs = at(paths, 0);
  const inStep = new Set(clocks).size <= 1 && paths.every(({ length }) => length === inputs.length);
  if (settings.power_up !== "ZERO" || !inStep || hasScanChain(settings) || isSystolic(settings))
    return {};
  const output = withoutClears(stagesOf(settings, REGISTERS.output));
  const addsMore = settings.chainout_adder || (settings.accumulator && preload(settings) !== 0n);
  const sameClock = new Set([...clocks, ...output.map(({ clock }) => clock)]).size <= 1;
  return !addsMore && sameClock ? { inputs, output } : { inputs };
}

function maskedResult(core: Core): { result: Signal; multipliers: Multipliers } {
  const { m, settings } = core;
  const masked = maskedStages(settings);
  const never = m.constant(0, BIT);
  const emptyProducts = core.through(never, masked.inputs ?? [], 1);
  const emptyResult = masked.output ? core.through(emptyProducts, masked.output, 1) : never;

  const multipliers = new Multipliers(core, masked.inputs ? undefined : core.initial);
  const exact = (isSystolic(settings) ? systolicSum : pairwiseSum)(core, multipliers.products());
  const sum = withChain(core, masked.output ? exact : zeroWhile(m, emptyProducts, exact));
  const initial = masked.output ? undefined : core.initial;
  const result = settings.accumulator
    ? accumulated(core, sum, initial, emptyResult)
    : core.through(sum.wrap(resultType(settings)), stagesOf(settings, REGISTERS.output), initial);
  return { result: zeroWhile(m, emptyResult, result), multipliers };
}

function outputsOf(core: Core): MultiplyAdderOutputs {
  const { settings } = core;
  const build = isSystolic(settings) && !settings.accumulator ? systolicResult : maskedResult;
  const { result, multipliers } = build(core);
  return {
    result,
    ...(hasScanChain(settings) && { scanouta: multipliers.scanned() }),
  } as MultiplyAdderOutputs;
}

/** Intel's Multiply Adder: up to four products, with pre-adders, an accumulator and a chain. */
export function multiplyAdder(
  parameters: MultiplyAdderParameters = {},
): Circuit<MultiplyAdderInputs, MultiplyAdderOutputs> {
  const settings = readSettings(parameters);
  const { accumulator, loadconst_value, width_result } = settings;
  const surprise = problem("preload-is-not-zero", {
    message: `With width_result = ${width_result}, a loadconst_value of ${NO_PRELOAD} loads 2^${NO_PRELOAD}, as in Intel's model, and not the zero of UG-S10-DSP.`,
    hint: `Keep width_result at ${NO_PRELOAD} or below, or restart the sum with a clear.`,
  });
  const chainedOnce = problem("chain-is-added-once", {
    message:
      "With systolic registers and the chainout adder, chainin is added once, as in Figure 39 of UG-S10-DSP. Intel's simulation model adds it twice.",
    hint: 'To agree with both, set chainout_adder to "NO": the systolic registers add chainin anyway.',
  });
  return circuit(
    "multiply_adder",
    (m) => {
      if (accumulator && loadconst_value === NO_PRELOAD && width_result > NO_PRELOAD)
        m.builder.note(surprise);
      if (isSystolic(settings) && settings.chainout_adder) m.builder.note(chainedOnce);
      const core = new Core(m, settings);
      const outputs = outputsOf(core);
      return { inputs: core.inputs as MultiplyAdderInputs, outputs };
    },
    // A pair whose direction varies is two lone multipliers, which should still share a block.
    { idleInputs: true, merge: true },
  );
}
