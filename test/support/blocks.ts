import { circuit } from "../../dsl/circuit.js";
import { nativeFixedDsp } from "../../dsl/cores/native-fixed.js";
import { nativeFloatDsp } from "../../dsl/cores/native-float.js";
import type { Scope } from "../../dsl/scope.js";
import type { Signal } from "../../dsl/signal.js";
import type { Port } from "../../src/netlist/netlist.js";
import type { WordType } from "../../src/netlist/types.js";
import type { Random } from "./random.js";

/*
 * Random legal DSP blocks. The limits here are written out from the guide, not imported from
 * src/stratix10, so that elaborating these blocks is a test of the legality rules too.
 */

export type Settings = Record<string, string | number | boolean>;

export interface BlockCase {
  kind: "fixed" | "float";
  /** For `nativeFixedDsp` or `nativeFloatDsp`. */
  parameters: Settings;
  /** The dynamic controls that it is legal to raise. The others must stay low. */
  controls: string[];
}

/** Blocks of one column. Each feeds the next's `chainin` or `scanin`, if that one reads them. */
export type Cascade = BlockCase[];

const SELECTORS = ["0", "1", "2"];
const CONTROLS = ["sub", "negate", "accumulate", "loadconst"];
const SUMMING_MODES = ["m18x18_sumof2", "m18x18_plus36", "m18x18_systolic", "m27x27"];
const CHAINING_MODES = ["sp_mult_add", "sp_vector1", "sp_vector2"];
export const FIXED_IP_MODES = ["m18x18_full", "m18x18_full_top", ...SUMMING_MODES];
export const FLOAT_IP_MODES = ["sp_mult", "sp_add", "sp_mult_acc", ...CHAINING_MODES];

/** Picks selectors: one for the whole block, or any for each register. */
function selectors(random: Random) {
  const pool = random.chance(0.3) ? [random.pick(SELECTORS)] : SELECTORS;
  const density = random.pick([0.3, 0.7, 0.7, 1]);
  const on = () => random.pick(pool);
  return { on, maybe: (selector = on()) => (random.chance(density) ? selector : "none") };
}

const clearType = (random: Random) => random.pick(["none", "sclr", "aclr"]);

interface Neighbours {
  mode?: string;
  chainin?: boolean;
  /** The width of the scan path into the block. */
  scanin?: number;
  scanout?: boolean;
}

function randomFixedBlock(random: Random, neighbours: Neighbours = {}): BlockCase {
  const { mode = random.pick(FIXED_IP_MODES), chainin = false, scanin, scanout } = neighbours;
  const [wide, plus36, systolic] = ["m27x27", "m18x18_plus36", "m18x18_systolic"].map(
    (name) => name === mode,
  );
  const sums = SUMMING_MODES.includes(mode);
  const sides = wide || mode === "m18x18_full_top" ? ["a"] : ["a", "b"];
  const { on, maybe } = selectors(random);
  const input = systolic ? on : maybe;
  const width = (limit: number) => (random.chance(0.6) ? limit : random.integer(2, limit));

  const scans = scanin !== undefined || scanout;
  const preAdder = !plus36 && !(scans && (wide || (scanin ?? 0) > 17)) && random.chance(0.4);
  const subtract = preAdder && random.chance();
  const coefficients = !plus36 && random.chance(0.35);
  const byScans = sides.length === 2 && !plus36 && random.chance(0.35);
  const controls = CONTROLS.filter(
    (name) => sums && !(wide && name === "sub") && random.chance(0.55),
  );
  const output = systolic || controls.includes("accumulate") ? on() : maybe();
  const p: Settings = { operation_mode: mode, output_clock: output, use_chainadder: chainin };

  const yLimit = (signed: boolean) => (wide ? 27 : signed ? 19 : 18) - Number(preAdder);
  for (const side of sides) {
    const yName = side === "a" ? "ay_scan_in" : "by";
    const scanned = side === "a" ? scanin : byScans ? Number(p.ay_scan_in_width) : undefined;
    const xSigned = random.chance(0.65);
    const ySigned = subtract || (scanned ?? 0) > yLimit(false) || random.chance(0.65);
    const xLimit = (wide ? 27 : 18) - Number(!xSigned && controls.includes("negate"));
    p[`signed_m${side}x`] = xSigned;
    p[`signed_m${side}y`] = ySigned;
    p[`${yName}_width`] = side === "b" && byScans ? 0 : (scanned ?? width(yLimit(ySigned)));
    p[`${yName}_clock`] = input();
    if (coefficients) {
      p[`operand_source_m${side}x`] = "coef";
      p[`coef_sel_${side}_clock`] = input();
      for (let slot = 0; slot < 8; slot++)
        p[`coef_${side}_${slot}`] = Number(random.word({ signed: xSigned, width: xLimit }));
    } else {
      p[`${side}x_width`] = width(xLimit);
      p[`${side}x_clock`] = input();
    }
    if (preAdder) {
      p[`operand_source_m${side}y`] = "preadder";
      p[`preadder_subtract_${side}`] = subtract;
      p[`${side}z_width`] = width(yLimit(ySigned));
      p[`${side}z_clock`] = random.chance(0.8) ? p[`${yName}_clock`] : input();
    }
  }
  if (plus36)
    Object.assign(p, { bx_width: 18, by_width: 18, signed_mby: false, by_clock: p.bx_clock });

  if (scanin !== undefined) p.ay_use_scan_in = true;
  if (byScans) {
    p.by_use_scan_in = true;
    p.delay_scan_out_ay = p.ay_scan_in_clock !== "none" && random.chance();
  }
  if (scanout) {
    p.scan_out_width = wide || byScans ? p.ay_scan_in_width : p.by_width;
    p.delay_scan_out_by = !wide && p.by_clock !== "none" && random.chance();
  }

  p.result_a_width = width(sums ? 64 : 37);
  if (mode === "m18x18_full") p.result_b_width = width(37);
  if (systolic) p.input_systolic_clock = on();
  p.input_pipeline_clock = maybe();
  p.second_pipeline_clock = maybe(systolic ? String(p.input_systolic_clock) : on());
  const controlClock = on();
  for (const name of controls) {
    p[`${name === "loadconst" ? "load_const" : name}_clock`] = maybe(controlClock);
    const stem = { accumulate: "accum", loadconst: "load_const" }[name];
    if (!stem) continue;
    p[`${stem}_pipeline_clock`] = maybe(String(p.input_pipeline_clock));
    p[`${stem}_2nd_pipeline_clock`] = maybe(String(p.second_pipeline_clock));
  }
  if (controls.includes("accumulate")) p.enable_double_accum = random.chance(0.4);
  // A preload must leave room in the 44 bits of a systolic chain.
  const cascaded = neighbours.mode !== undefined;
  if (controls.includes("loadconst")) p.load_const_value = random.integer(0, cascaded ? 40 : 63);
  const clear = clearType(random);
  p.clear_type = Object.values(p).some((value) => SELECTORS.includes(value as string))
    ? clear
    : "none";
  return { kind: "fixed", parameters: p, controls };
}

function randomFloatBlock(random: Random, neighbours: Neighbours = {}): BlockCase {
  const { mode = random.pick(FLOAT_IP_MODES), chainin = false } = neighbours;
  const { on, maybe } = selectors(random);
  const accumulates = mode === "sp_mult_acc";
  const readsAx = mode === "sp_mult_add" ? !chainin : mode !== "sp_mult" && !accumulates;
  const registers = [
    "ay",
    ...(readsAx ? ["ax"] : []),
    ...(mode === "sp_add" ? [] : ["az", "mult_pipeline", "mult_2nd_pipeline"]),
    ...(mode === "sp_mult" ? [] : ["adder_input"]),
    ...(chainin || mode === "sp_mult_add" ? ["ax_chainin_pl", "ax_chainin_2nd_pl"] : []),
    ...(accumulates ? ["accumulate", "accum_pipeline", "accum_2nd_pipeline", "accum_adder"] : []),
  ];
  const parameters = {
    operation_mode: mode,
    ...Object.fromEntries(registers.map((name) => [`${name}_clock`, maybe()])),
    output_clock: accumulates ? on() : maybe(),
    use_chainin: chainin,
    adder_subtract: mode !== "sp_mult" && random.chance(0.4),
    clear_type: clearType(random),
  };
  return { kind: "float", parameters, controls: accumulates ? ["accumulate"] : [] };
}

function fixedPair(random: Random): Cascade {
  const [chainin, scan] = random.pick([
    [true, false],
    [true, true],
    [false, true],
  ]);
  const narrow = ["m18x18_sumof2", "m18x18_systolic", ...(chainin ? [] : ["m18x18_full"])];
  const modes = !scan ? SUMMING_MODES : random.chance(0.25) ? ["m27x27"] : narrow;
  const mode = random.pick(modes);
  // A 27 x 27 product would overflow a systolic chain.
  const followers = modes.filter((next) => mode !== "m27x27" || next !== "m18x18_systolic");
  const head = randomFixedBlock(random, { mode, scanout: scan });
  const scanin = scan ? Number(head.parameters.scan_out_width) : undefined;
  const next = random.chance() ? mode : random.pick(followers);
  return [head, randomFixedBlock(random, { mode: next, chainin, scanin })];
}

/** A single block, or a cascaded pair. It may earn warnings, but never an error. */
export function randomCascade(random: Random): Cascade {
  const paired = random.chance(0.35);
  if (random.chance(0.65)) return paired ? fixedPair(random) : [randomFixedBlock(random)];
  const head = randomFloatBlock(random);
  if (!paired) return [head];
  return [head, randomFloatBlock(random, { mode: random.pick(CHAINING_MODES), chainin: true })];
}

function nativeOf({ kind, parameters }: BlockCase) {
  return kind === "fixed" ? nativeFixedDsp(parameters) : nativeFloatDsp(parameters);
}

type Signals = Record<string, Signal<WordType>>;

function placeCascade(m: Scope, cascade: Cascade, prefix: string, inputs: Signals) {
  const outputs: Signals = {};
  let previous: Signals = {};
  for (const [index, block] of cascade.entries()) {
    const name = `${prefix}${"ab"[index]}`;
    const native = nativeOf(block);
    const { use_chainadder, use_chainin } = block.parameters;
    const source = ({ name: port, net, role }: Port) => {
      if (role !== "data") return inputs[port];
      if (port === "scanin") return previous.scanout.reinterpret(net.type);
      if (port === "chainin") return use_chainadder || use_chainin ? previous.chainout : undefined;
      if (CONTROLS.includes(port) && !block.controls.includes(port)) return undefined;
      return (inputs[`${name}_${port}`] = m.input(net.type));
    };
    const ports = native.module.ports.filter(({ direction }) => direction === "input");
    const connections = Object.fromEntries(ports.map((port) => [port.name, source(port)]));
    previous = m.instance(native as never, connections, name);
    for (const [port, signal] of Object.entries(previous))
      if (!/^(chain|scan)out$/.test(port)) outputs[`${name}_${port}`] = signal;
  }
  return outputs;
}

/**
 * Many cascades side by side. They share `clk[3]`, `ena[3]` and `clr[2]`, and the other ports are
 * named after their block: `c4a_ax`, `c4b_resulta`.
 */
export function blocksCircuit(cascades: Cascade[]) {
  return circuit("blocks", (m) => {
    const inputs: Signals = { clk: m.clock(3), ena: m.enable(3), clr: m.reset(2) };
    const outputs = cascades.flatMap((cascade, index) =>
      Object.entries(placeCascade(m, cascade, `c${index}`, inputs)),
    );
    return { inputs, outputs: Object.fromEntries(outputs) };
  });
}

const SPECIAL_FLOATS = [
  0, 1, 0x007fffff, 0x00800000, 0x3f800000, 0x7f7fffff, 0x7f800000, 0x7fa00000,
];

/** A binary32 pattern: mostly near 1, so that sums round and cancel, but often at an extreme. */
export function randomFloat(random: Random) {
  const sign = random.chance() ? 0x80000000 : 0;
  if (random.chance(0.1)) return BigInt(sign + random.pick(SPECIAL_FLOATS));
  const exponent = random.chance(0.7)
    ? random.integer(123, 131)
    : random.pick([1, 2, 63, 64, 190, 191, 254, random.integer(0, 255)]);
  const fraction = random.integer(0, 2 ** 23 - 1) & (random.chance(0.3) ? 0x780000 : 0x7fffff);
  return BigInt(sign + exponent * 2 ** 23 + fraction);
}

/** A random value for a data port of a block. */
export function randomOperand(random: Random, type: WordType) {
  return type.kind === "float32" ? randomFloat(random) : random.word(type);
}
