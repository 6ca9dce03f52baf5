import { circuit } from "../../dsl/circuit.js";
import type { RegisterOptions, Signal } from "../../dsl/signal.js";
import { float32, sint, uint } from "../../dsl/types.js";
import type { Random } from "../support/random.js";

/** A seeded circuit made of what DSP blocks can absorb, and of near misses. */
export function patternCircuit(random: Random, options = {}) {
  const times = <T>(min: number, max: number, make: () => T) =>
    Array.from({ length: random.integer(min, max) }, make);
  const type = (width: number) => (random.chance(0.75) ? sint : uint)(width);
  const widths = random.pick([
    [8, 12, 16, 17],
    [8, 12, 16, 17],
    [16, 17, 18, 19],
    [1, 4, 18, 20, 26, 27],
    [9, 18, 28, 36, 41, 60],
  ]);
  return circuit(
    "patterns",
    (m) => {
      const data = times(4, 6, () => m.input(type(random.pick(widths))));
      const floats = times(3, 3, () => m.input(float32));
      const [go, stop, first] = times(3, 3, () => m.input(uint(1)));
      const [clear, select] = [m.reset(), m.input(uint(3))];
      const anyClocking = (): RegisterOptions => ({
        enable: random.pick([undefined, undefined, go, stop]),
        ...random.pick<RegisterOptions>([
          {},
          { reset: false },
          { reset: false },
          { reset: clear, resetKind: random.pick(["sync", "gated", "async"] as const) },
          { resetKind: "gated" },
        ]),
      });
      const [usual, disorder] = [anyClocking(), random.pick([0, 0, 0.1, 0.5])];
      const clocking = () => {
        if (!random.chance(disorder)) return usual;
        return random.pick([anyClocking(), anyClocking(), { ...usual, initial: 0 }]);
      };
      const pool: Signal[] = [];
      const spare: Signal[] = [];
      const late = <T extends Signal<never> | Signal>(signal: T, clocks: number): T =>
        clocks === 0 ? signal : late(signal.reg(clocking()) as T, clocks - 1);
      const habits = [0, 1, 2].map(() => random.pick([0, 1, 1, 1, 2, 3]));
      const depth = (place: number) => (random.chance(0.85) ? habits[place] : random.integer(0, 4));
      const shared = (signal: Signal) => {
        if (random.chance(0.03)) spare.push(signal);
        return signal;
      };
      const twisted = (signal: Signal) =>
        shared(
          random.pick([
            ...times(30, 30, () => () => signal),
            () => signal.scale(random.integer(-3, 3)),
            () => signal.wrap(type(random.integer(8, 50))),
            () => signal.neg(),
          ])(),
        );
      const source = () =>
        pool.length > 0 && random.chance(0.1)
          ? random.pick(pool).reinterpret(type(random.pick(widths)))
          : random.pick(data);
      const plain = () => twisted(late(source(), depth(0)));
      const word = () =>
        random.word(type(random.pick(widths))) << BigInt(random.pick([0, 0, 0, 9]));
      const index = () => late(select.bits(random.integer(0, 2), 0), random.integer(0, 1));
      const ys = [
        plain,
        plain,
        () => late(plain()[random.pick(["add", "sub"] as const)](plain()), random.pick([0, 0, 1])),
      ];
      const xs = [
        plain,
        plain,
        () => m.constant(word()),
        () => late(m.select(index(), times(2, 9, word)), random.pick([0, depth(0)])),
        () => {
          const stored = type(random.pick(widths));
          const contents = times(8, 8, () => random.word(stored));
          return late(m.memory(stored, { contents }).read(index()), depth(0));
        },
      ];
      const kinds = [random.pick(xs), random.pick(ys)];
      const product = (clocks = depth(1)) => {
        const [x, y] = random.chance(0.8) ? kinds : [random.pick(xs), random.pick([...xs, ...ys])];
        const style = random.chance(0.05) ? random.pick(["dsp", "logic"] as const) : undefined;
        const [a, b] = random.chance() ? [x(), y()] : [y(), x()];
        return twisted(late(shared(a.mul(b, { style })), clocks));
      };
      const join = (a: Signal, b: Signal) => twisted(random.chance(0.8) ? a.add(b) : a.sub(b));
      const products = (most: number) => times(1, most, () => product()).reduce(join);
      const chain = (term: () => Signal) =>
        times(2, 12, term).reduce((total, next) => join(next, late(total, 1)));
      const float = () =>
        late(
          random.chance(0.1) ? m.constant(random.pick([-1.5, 3]), float32) : random.pick(floats),
          depth(0),
        );
      const floatProduct = () => late(float().mul(float()), depth(1));
      const floatJoin = (a, b) => (random.chance(0.6) ? a.add(b) : a.sub(b));
      const makers = [
        () => product(0),
        () => products(2),
        () => products(7),
        () => join(product(), late(plain(), habits[1])),
        () => products(3).add(1n << BigInt(random.integer(0, 40))),
        () => products(2).requantize(sint(12), { round: "halfUp", overflow: "wrap" }),
        () => chain(() => product(0)),
        () => chain(() => products(2)),
        () => {
          const total = type(random.pick([20, 48, 64, 70]));
          const term = products(3).reinterpret(sint(random.pick([56, 64])));
          const restart = late(first, random.integer(0, 3));
          const either = (a, b) => (random.chance() ? m.mux(restart, a, b) : m.mux(restart, b, a));
          const next = random.pick([
            (sum) => sum.add(term),
            (sum) => sum.sub(term),
            (sum) => sum.reg(usual).add(term),
            (sum) => either(term, sum.add(term)),
            (sum) => either(term, sum.add(term).wrap(total)),
            (sum) => either(random.pick([0, 1, 256, 3]), sum).add(term),
          ]);
          return m.state(total, (sum) => next(sum).wrap(total), clocking());
        },
        () => {
          const restart = late(first, random.integer(0, 4));
          const term = floatProduct();
          const value = random.pick([
            () => term,
            () => floatJoin(float(), float()),
            () => floatJoin(term, late(float(), habits[1])),
            () => floatJoin(float(), term),
            () => floatJoin(term, floatProduct()),
            () => m.state(float32, (sum) => floatJoin(term, sum), clocking()),
            () => m.state(float32, (sum) => m.mux(restart, term, sum.add(term)), clocking()),
            () => m.state(float32, (sum) => m.mux(restart, floatJoin(term, sum), term), clocking()),
          ])();
          return late(value, depth(2)).reinterpret(uint(32));
        },
      ];
      times(1, 4, () => pool.push(twisted(late(random.pick(makers)(), depth(2)))));
      const named = (prefix: string, signals: unknown[]) =>
        Object.fromEntries(signals.map((signal, n) => [`${prefix}${n}`, signal as Signal]));
      return {
        inputs: { go, stop, first, clear, select, ...named("x", data), ...named("f", floats) },
        outputs: named("y", [...pool, ...spare]),
      };
    },
    options,
  );
}
