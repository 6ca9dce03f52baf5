import { readFileSync } from "node:fs";
import { join } from "node:path";
import { design, elaborate, estimate, sint, uint } from "tapline";
import { expect } from "vitest";
import { chunks, times } from "../../src/support/lists.js";
import { ALL, conformanceFolder } from "../support/environment.js";
import { quartusDesign } from "../support/quartus-designs.js";
import { inputsAsNeeded } from "../timing/support.js";

const late = (signal) => signal.reg({ reset: false });

/** A balanced tree with a register after each level. */
const tree = (terms) =>
  terms.length === 1 ? terms[0] : tree(chunks(terms, 2).map(([a, b]) => late(a.add(b))));

function dotProduct(input, m) {
  const product = (a, b) =>
    tree(times(8, (n) => late(m.mux(b.bit(n), n === 7 ? late(a.neg()) : a, 0)).scale(n)));
  return tree(times(16, () => product(input(sint(8)), input(sint(8))).wrap(sint(16))));
}

function md5Round(input, m) {
  const [a, b, c, d, word] = times(5, () => input(uint(32)));
  const mixed = b.and(c).or(b.not().and(d));
  const sum = a.add(mixed).add(0xd76aa478).add(word).wrap(uint(32));
  return late(b.add(m.concat(sum.bits(24, 0), sum.bits(31, 25))).wrap(uint(32)));
}

function barrelShifter(input, m) {
  const count = input(uint(5));
  let words = times(32, () => input(uint(16)));
  for (let bit = 0; bit < 5; bit++)
    words = words.map((word, n, all) => m.mux(count.bit(bit), all[n + 2 ** bit] ?? word, word));
  return words.map(late);
}

const choice = (input, m, ways: number, bits: number) =>
  late(
    m.select(
      input(uint(Math.ceil(Math.log2(ways)))),
      times(ways, () => input(uint(bits))),
    ),
  );

const greater = (bits: number) => (input) => {
  const [high, low] = times(2, () => times(2, () => input(uint(bits / 2))));
  const above = ([a, b]) => late(a.gt(b));
  return late(above(high).or(late(high[0].eq(high[1])).and(above(low))));
};

const sumOf = (count: number, bits: number) => (input) =>
  late(
    times(count, () => input(uint(bits)))
      .reduce((a, b) => a.add(b))
      .wrap(uint(bits)),
  );

const addOrSubtract = (body) => (input, m) =>
  late(body(input(uint(32)), input(uint(32)), input(uint(1)), m).wrap(uint(32)));

/** Each as far as its description goes. */
const BODIES = {
  "s10-tan-dotproduct-0": dotProduct,
  "s10-tan-dotproduct-1": dotProduct,
  "s10-tan-dotproduct-2": dotProduct,
  "s10-tan-md5-0": md5Round,
  "s10-intel-shifter": (input, m) => [choice(input, m, 3, 27), choice(input, m, 4, 18)],
  "s10-intel-deinterleaver": (input, m) => choice(input, m, 5, 14),
  "s10-ofs-shifter": barrelShifter,
  "arria10-greater16": greater(16),
  "arria10-greater8": greater(8),
  "arria10-unequal18": (input) =>
    late(times(6, () => late(input(uint(3)).ne(input(uint(3))))).reduce((a, b) => a.or(b))),
  "arria10-mux16": (input, m) =>
    late(
      m.select(
        late(input(uint(2))),
        times(4, () => choice(input, m, 4, 16)),
      ),
    ),
  "arria10-const-mult": (input) => {
    const x = input(uint(8));
    const [a, b, c] = [
      [1, 9],
      [3, 11],
      [2, 10],
    ].map(([shift, bits]) => late(x.add(x.scale(shift)).wrap(uint(bits))));
    return late(a.scale(7).add(b.scale(3)).add(c).wrap(uint(16)).bits(15, 8));
  },
  "arria10-sirop-conv1d": (input) => {
    const x = input(sint(8));
    return late(late(late(x)).sub(x).wrap(sint(8)));
  },
  "arria10-sirop-map": (input) => late(input(uint(8)).add(5).wrap(uint(8))),
  "cyclone10gx-add16": sumOf(2, 16),
  "cyclone10gx-add16x3": sumOf(3, 16),
  "cyclone10gx-add32": sumOf(2, 32),
  "cyclone10gx-addsub32-select": addOrSubtract((a, b, select, m) =>
    m.mux(select, a.sub(b), a.add(b)),
  ),
  "cyclone10gx-addsub32-invert": addOrSubtract((a, b, select, m) =>
    m
      .concat(a, select)
      .add(m.concat(m.mux(select, b.not(), b), select))
      .bits(32, 1),
  ),
  "cyclone10gx-addsub32-gates": addOrSubtract((a, b, select, m) => {
    let carry = select;
    const bits = times(32, (n) => {
      const [x, y, carried] = [a.bit(n), b.bit(n).xor(select), carry];
      carry = x.and(y).or(carried.and(x.xor(y)));
      return x.xor(y).xor(carried);
    });
    return m.concat(...bits.reverse());
  }),
};

/** The designs that the table of block counts rebuilds too. */
function counted(id: string) {
  if (id === "arria10-sirop-dot") return { kind: "serial dot product" };
  const [, kind, rest] = /^agilex7-(cmul|fir16|dot16)(.*)/.exec(id) ?? [];
  const copies = rest?.includes("x8") ? 8 : 1;
  const stages = Number(/-p(\d)/.exec(id)?.[1] ?? 4);
  const widths = { width_a: 16, width_b: 16 };
  return {
    cmul: {
      kind: "complex multiplier",
      ...widths,
      real_multipliers: Number(rest?.[0]),
      pipeline_stages: stages,
      result: id.split("-").at(-1),
    },
    fir16: {
      kind: "complex FIR",
      taps: 16,
      lanes: copies,
      structure: id.split("-")[2],
      multiplier_pipeline_stages: stages,
    },
    dot16: {
      kind: "complex dot product",
      elements: 16,
      copies,
      adder_tree_registers: id.endsWith("2") ? "second" : "every",
    },
  }[kind];
}

/** The carry's delay was fitted to the second of these, and the others end in the same adder. */
const isFitted = (id: string) => id.startsWith("s10-tan-dotproduct");

const conformance = conformanceFolder();

function rowsOf(title: string, isOwn: boolean) {
  const file = JSON.parse(readFileSync(join(conformance, "quartus-results.json"), "utf8"));
  const rows = file.flatMap(({ id, speedGrade, fmaxMHz, notes }) => {
    if (!/^Rebuild: (exact|approximate)/.test(notes) || !fmaxMHz) return [];
    if (id.startsWith("s10") !== isOwn) return [];
    const circuit =
      id in BODIES ? inputsAsNeeded(BODIES[id]) : quartusDesign({ design: counted(id) });
    const grade = Math.min(Number(speedGrade ?? 1), 3);
    const { fmax, paths } = estimate(
      elaborate(design("row", { speedGrade: grade }, circuit)),
    ).timing;
    const error = fmax / 1e6 / fmaxMHz - 1;
    const isBound = notes.includes("Fmax: lower bound");
    if (isOwn && !isBound) expect(Math.abs(error), id).toBeLessThan(0.3);
    return [
      [
        `\`${id}\``,
        grade,
        `${isBound ? "≥ " : ""}${Math.round(fmaxMHz)}`,
        `${paths[0].floor ? "≥ " : ""}${Math.round(fmax / 1e6)}`,
        `${error > 0 ? "+" : ""}${Math.round(100 * error) + 0}%${isFitted(id) ? ", fitted" : ""}`,
      ],
    ];
  });
  return [[title, "Grade", "Quartus, MHz", "Model, MHz", "Error"], ...rows];
}

const table = (title: string, isOwn: boolean) => ({
  page: "docs/timing.md",
  available: ALL && conformance !== undefined,
  rows: () => rowsOf(title, isOwn),
});

export const timingOnStratix = table("Stratix 10 result", true);
export const timingOnSiblings = table("Result on another family", false);
