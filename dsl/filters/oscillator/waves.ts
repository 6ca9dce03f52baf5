/** From a phase to its cosine and sine. */
import { fixedType, storedValue, type FixedType } from "../../../src/netlist/types.js";
import { at } from "../../../src/support/invariant.js";
import { times } from "../../../src/support/lists.js";
import { rom } from "../../parts/table.js";
import { round } from "../../rounding.js";
import { Scope } from "../../scope.js";
import { Signal } from "../../signal.js";
import type { Beat } from "../../stream.js";
import { COEFFICIENT_BITS } from "../coefficient-type.js";
import { TABLE_GUARD_BITS, type Method } from "./method.js";

/** Ends a step of the arithmetic: with registers in hardware, and with nothing in the model. */
export interface Steps {
  readonly afterLogic: (lanes: Beat) => Beat;
  readonly afterTable: (lanes: Beat) => Beat;
  readonly beforeProducts: (lanes: Beat) => Beat;
}

/** The cosine and sine of a phase in cycles, as stored integers. Each quadrant mirrors the first exactly. */
export function storedPhasor(phase: number, fraction: number): [bigint, bigint] {
  const quadrant = Math.floor(4 * phase);
  const angle = 2 * Math.PI * (phase - quadrant / 4);
  const stored = (value: number): bigint =>
    storedValue(value, fixedType(true, fraction + 2, fraction));
  let [cos, sin] = [stored(Math.cos(angle)), stored(Math.sin(angle))];
  for (let turned = 0; turned < quadrant; turned++) [cos, sin] = [-sin, cos];
  return [cos, sin];
}

/** Two words of `type` for each index, side by side in one ROM. */
export function pairTable(
  m: Scope,
  type: FixedType,
  pairs: readonly (readonly [bigint, bigint])[],
): (index: Signal) => Signal[] {
  const { width } = type;
  const entries = pairs.map(
    ([low, high]) => (BigInt.asUintN(width, high) << BigInt(width)) + BigInt.asUintN(width, low),
  );
  return (index) => {
    const word = rom(m, fixedType(false, 2 * width), entries, index);
    return [0, width].map((offset) => m.signal(m.builder.slice(word.net, offset, type)));
  };
}

/** `word` times `factor`, by shifts and adds, to within `share` of the product. */
function shiftsAndAdds(word: Signal, factor: number, share: number): Signal {
  const first = Math.round(Math.log2(factor));
  let [product, left] = [word.scale(first), factor - 2 ** first];
  while (Math.abs(left) > share * factor) {
    const exponent = Math.round(Math.log2(Math.abs(left)));
    product = product[left > 0 ? "add" : "sub"](word.scale(exponent));
    left -= Math.sign(left) * 2 ** exponent;
  }
  return product;
}

function floored(m: Scope, { net }: Signal, fraction: number): Signal {
  return m.signal(round(m.builder, net, Math.min(fraction, net.type.fraction), "floor"));
}

/** A cycle is 2 pi radians, so the phase needs three more bits than an angle of the same precision. */
const RADIAN_BITS = 3;

/** The top bits of the phase that a method reads. */
export function usedPhaseBits(
  { kind, tableBits }: Method,
  phaseBits: number,
  bits: number,
): number {
  return kind === "correction"
    ? Math.min(phaseBits, Math.max(bits + RADIAN_BITS, tableBits + 1))
    : tableBits;
}

/** The angle from the middle of a table's entry to `phase`, in radians, to well within a step of the output. */
function residualAngle(m: Scope, phase: Signal, tableBits: number, bits: number): Signal {
  const { width } = phase.type;
  const rest = width - tableBits;
  const centred = phase
    .bits(rest - 1, 0)
    .xor(2 ** (rest - 1))
    .reinterpret(fixedType(true, rest, width));
  const share = Math.min(2 ** (tableBits - bits - 2), 0.01);
  return floored(m, shiftsAndAdds(centred, 2 * Math.PI, share), Math.max(bits + 2, tableBits + 2));
}

/** cos(a + d) is nearly cos a - d sin a, and sin(a + d) nearly sin a + d cos a. */
function corrected(m: Scope, read: Beat, tableBits: number, bits: number, steps: Steps): Beat {
  const fine = bits - 2 + TABLE_GUARD_BITS;
  const slopeBits = Math.max(COEFFICIENT_BITS - 2, bits + RADIAN_BITS - tableBits);
  const operands = steps.beforeProducts(
    read.map((words) => words.with(2, residualAngle(m, at(words, 2), tableBits, bits))),
  );
  const moves = steps.afterLogic(
    operands.map((words) => [
      ...words.with(2, at(words, 3)).slice(0, 3),
      ...[1, 0].map((k) =>
        floored(m, floored(m, at(words, k), slopeBits).mul(at(words, 2), { style: "dsp" }), fine),
      ),
    ]),
  );
  return steps.afterLogic(
    moves.map((words) => [
      floored(m, at(words, 0).sub(at(words, 3)), bits - 2),
      floored(m, at(words, 1).add(at(words, 4)), bits - 2),
      at(words, 2),
    ]),
  );
}

/** What a corrected table adds to its cosine and sine, so that dropping their guard bits rounds them. */
const ROUNDING_OFFSETS = [1n, 2n] as const;

/** The cosine and sine for each lane's phase, which is half an entry ahead, from a table of one quadrant. */
export function sinusoids(
  m: Scope,
  phases: Beat,
  { kind, tableBits }: Method,
  bits: number,
  steps: Steps,
): Beat {
  const corrects = kind === "correction";
  const fraction = bits - 2 + (corrects ? TABLE_GUARD_BITS : 0);
  const [cosOffset, sinOffset] = corrects ? ROUNDING_OFFSETS : [0n, 0n];
  const pairs = times(2 ** (tableBits - 2), (index): [bigint, bigint] => {
    const [cos, sin] = storedPhasor(index / 2 ** tableBits, fraction);
    return [cos + cosOffset, sin + sinOffset];
  });
  const table = pairTable(m, fixedType(false, fraction + 1, fraction), pairs);
  const read = steps.afterTable(
    phases.flat().map((phase) => {
      const { width } = phase.type;
      const [lower, odd] = [phase.bit(width - 1), phase.bit(width - 2)];
      // The quadrant, as whether the sine and the cosine are negative and whether they change places.
      const quadrant = m.concat(lower, odd.xor(lower), odd);
      return [
        ...table(phase.bits(width - 3, width - tableBits)),
        ...(corrects ? [phase] : []),
        quadrant,
      ];
    }),
  );
  const first = corrects ? corrected(m, read, tableBits, bits, steps) : read;
  return steps.beforeProducts(
    first.map((words) => {
      const [cos, sin, quadrant] = [at(words, 0), at(words, 1), at(words, 2).named("quadrant")];
      const [odd, left, lower] = [quadrant.bit(0), quadrant.bit(1), quadrant.bit(2)];
      // Inverting and adding 1 negates, with no multiplexer after the adder.
      const signed = (magnitude: Signal, negative: Signal): Signal => {
        const word = magnitude.wrap(phasorType(bits));
        return m
          .mux(negative, word.not(), word)
          .add(negative.scale(2 - bits))
          .wrap(word.type);
      };
      return [signed(m.mux(odd, sin, cos), left), signed(m.mux(odd, cos, sin), lower)];
    }),
  );
}

/** 1.0 is exact in it. */
export function phasorType(bits: number): FixedType {
  return fixedType(true, bits, bits - 2);
}
