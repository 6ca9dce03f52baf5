/** Pseudo-random words from the sequence s[n] = s[n - 31] xor s[n - 28], which repeats after 2^31 - 1 bits. */
import { fixedType } from "../../../src/netlist/types.js";
import { times } from "../../../src/support/lists.js";
import { powerOfTwoAtLeast } from "../../parts/counter.js";
import { Scope } from "../../scope.js";
import { Signal } from "../../signal.js";

const TAPS = { far: 31, near: 28 };
/** Any start but zeros will do. One with few ones would take thousands of bits to look random. */
const SEED = 0x5a3c96e1n;

/**
 * The next `count` words of `bits` bits, earliest first, moving on while `enable` is high. The
 * sequence also obeys its rule with both taps doubled, so a long enough register makes any number
 * of new bits with one gate each, and the words do not depend on `count`.
 */
export function ditherWords(m: Scope, count: number, bits: number, enable?: Signal): Signal[] {
  const fresh = count * bits;
  const scale = powerOfTwoAtLeast(fresh / TAPS.near);
  const [length, gap] = [TAPS.far * scale, (TAPS.far - TAPS.near) * scale];
  let start = SEED;
  for (let n = BigInt(TAPS.far); n < length; n++)
    start |= (((start >> (n - BigInt(TAPS.far))) ^ (start >> (n - BigInt(TAPS.near)))) & 1n) << n;
  const next = (now: Signal): Signal =>
    m.concat(
      now.bits(fresh - 1, 0).xor(now.bits(gap + fresh - 1, gap)),
      now.bits(length - 1, fresh),
    );
  const state = m
    .state(fixedType(false, length), next, { enable, resetValue: start })
    .named("dither");
  return times(count, (k) => state.bits((k + 1) * bits - 1, k * bits));
}
