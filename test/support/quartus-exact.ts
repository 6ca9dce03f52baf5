/** The rows of quartus-results.json that are marked exact, rebuilt operator for operator. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Scope } from "../../dsl/scope.js";
import type { Signal } from "../../dsl/signal.js";
import { sint, uint } from "../../dsl/types.js";
import { chunks, times } from "../../src/support/lists.js";
import { complexInput, complexProduct, late, rebuilt } from "./quartus-designs.js";

/**
 * Rounding to even and saturation as the compiled multiplier has them: the remainder is compared
 * with a half to choose among three words, and the choice is compared with both limits.
 */
function roundedAsCompiled(m: Scope, exact: Signal): Signal[] {
  const [kept, rest] = [exact.bits(32, 15).reinterpret(sint(18)), exact.bits(14, 0)];
  const tied = m.mux(rest.lt(2 ** 14), kept, kept.add(kept.bit(0)));
  const word = m.mux(rest.gt(2 ** 14), kept.add(1), tied);
  const [above, below] = [word.gt(32767), word.lt(-32768)];
  const limited = m.mux(above, 32767, m.mux(below, -32768, word.wrap(sint(16))));
  return [limited, above, below];
}

/** It has a valid bit, and gives the exact product whether or not it also rounds it. */
const complexMultiplier = (multipliers: number, stages: number, rounds: boolean) =>
  rebuilt((input, m) => {
    const [x, y] = [complexInput(input, sint(16)), complexInput(input, sint(16))];
    const exact = complexProduct(x, y, stages, multipliers, undefined, false).map((part) =>
      part.wrap(sint(33)),
    );
    const results = exact.flatMap((part) => [part, ...(rounds ? roundedAsCompiled(m, part) : [])]);
    return [...results.map((one) => late(one, Number(stages >= 4))), input(uint(1)).delay(stages)];
  });

const greater = (bits: number) =>
  rebuilt((input) => {
    const [a, b] = times(2, () => input(uint(bits)));
    const [upper, lower] = [bits / 2, 0].map((low) =>
      [a, b].map((x) => x.bits(low + bits / 2 - 1, low)),
    );
    const flags = [upper[0].gt(upper[1]), upper[0].eq(upper[1]), lower[0].gt(lower[1])].map(
      (flag) => late(flag),
    );
    return [late(flags[0].or(flags[1].and(flags[2])))];
  });

const sum = (bits: number, terms: number) =>
  rebuilt((input) => [
    times(terms, () => input(uint(bits)))
      .reduce((a, b) => a.add(b))
      .wrap(uint(bits)),
  ]);

const addOrSubtract = (body: (a: Signal, b: Signal, select: Signal, m: Scope) => Signal) =>
  rebuilt((input, m) => [body(input(uint(32)), input(uint(32)), input(uint(1)), m).wrap(uint(32))]);

const DESIGNS = {
  "arria10-greater16": () => greater(16),
  "arria10-greater8": () => greater(8),
  "arria10-unequal18": () =>
    rebuilt((input) => {
      const [a, b] = times(2, () => input(uint(18)));
      const flags = times(6, (n) => late(a.bits(3 * n + 2, 3 * n).ne(b.bits(3 * n + 2, 3 * n))));
      return [late(flags.reduce((any, flag) => any.or(flag)))];
    }),
  "arria10-mux16": () =>
    rebuilt((input, m) => {
      const [words, select] = [times(16, () => input(uint(16))), input(uint(4))];
      const first = chunks(words, 4).map((four) => late(m.select(select.bits(1, 0), four)));
      return [late(m.select(late(select.bits(3, 2)), first))];
    }),
  "arria10-const-mult": () =>
    rebuilt((input) => {
      const x = input(uint(8));
      const term = (shift: number, bits: number) => late(x.add(x.scale(shift)).wrap(uint(bits)));
      const total = term(1, 9).scale(7).add(term(3, 11).scale(3)).add(term(2, 10));
      return [late(total.bits(15, 8))];
    }),
  "arria10-counter16": () =>
    rebuilt((input, m) => {
      const reset = m.constant(0, uint(1)).delay(3, { resetKind: "async", resetValue: 1 });
      const count = m.wire(uint(16));
      const options = { enable: count.bit(15).not(), reset, resetKind: "async" } as const;
      count.drive(count.add(1).wrap(uint(16)).reg(options));
      return [count.bit(15)];
    }),
  "arria10-delay32x2": () => rebuilt((input) => [late(input(uint(32)), 2)]),
  "cyclone10gx-add16": () => sum(16, 2),
  "cyclone10gx-add16x3": () => sum(16, 3),
  "cyclone10gx-add32": () => sum(32, 2),
  "cyclone10gx-addsub32-select": () =>
    addOrSubtract((a, b, select, m) => m.mux(select, a.sub(b), a.add(b))),
  "cyclone10gx-addsub32-invert": () =>
    addOrSubtract((a, b, select, m) => a.add(m.mux(select, b.not(), b)).add(select)),
  "cyclone10gx-addsub32-gates": () =>
    addOrSubtract((a, b, select, m) => {
      let carry = select;
      const bits = times(32, (n) => {
        const [x, y] = [a.bit(n), b.bit(n).xor(select)];
        const bit = x.xor(y).xor(carry);
        carry = x.and(y).or(carry.and(x.xor(y)));
        return bit;
      });
      return m.concat(...bits.reverse());
    }),
};

function designOf(id: string) {
  const [, multipliers, stages, result] = /^agilex7-cmul(\d)-p(\d)-(\w+)$/.exec(id) ?? [];
  if (result) return complexMultiplier(Number(multipliers), Number(stages), result === "rounded");
  return DESIGNS[id]();
}

/** Each exact row that has an ALM count, with its design. */
export function exactRows(conformance: string) {
  const rows = JSON.parse(readFileSync(join(conformance, "quartus-results.json"), "utf8"));
  return rows
    .filter(({ notes, alms }) => notes.startsWith("Rebuild: exact") && typeof alms === "number")
    .map((row) => ({ ...row, design: designOf(row.id) }));
}
