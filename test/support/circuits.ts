import { circuit } from "../../dsl/circuit.js";
import type { Signal } from "../../dsl/signal.js";
import { sint, uint } from "../../dsl/types.js";
import type { Random } from "./random.js";

interface Shape {
  /** How many operations to try. */
  size?: number;
  /** The widest signal that is kept. */
  maxWidth?: number;
}

/** A seeded single-clock circuit with every kind of word cell, enables, clears and feedback. */
export function randomCircuit(random: Random, { size = 30, maxWidth = 70 }: Shape = {}) {
  const type = (limit = maxWidth) => (random.chance(0.7) ? sint : uint)(random.integer(1, limit));
  return circuit("random", (m) => {
    const data = [27, 18, 8, maxWidth].map((limit) => m.input(type(Math.min(limit, maxWidth))));
    const [go, stop, clear] = [m.input(uint(1)), m.input(uint(1)), m.reset()];
    const pool: Signal[] = [...data];
    const any = () =>
      pool[
        random.chance(0.6)
          ? random.integer(Math.max(0, pool.length - 4), pool.length - 1)
          : random.integer(0, pool.length - 1)
      ];
    const bit = () => (random.chance() ? random.pick([go, stop]) : any().bit(0));
    const index = () => any().reinterpret(uint(random.integer(1, 3)));
    const float = () =>
      any().reinterpret({ kind: "float32", signed: false, width: 32, fraction: 0 });
    const clocking = () => ({
      enable: random.chance() ? bit() : undefined,
      ...random.pick([
        {},
        { reset: false as const },
        { reset: clear, resetKind: random.pick(["gated", "async"] as const) },
      ]),
    });
    const makers = [
      () => any().add(any()),
      () => any().sub(any()),
      () => any().mul(any()),
      () => any().mul(random.word(type(20))),
      () => any().reg(clocking()),
      () => any().delay(random.integer(1, 4), { ...clocking(), initial: 0 }),
      () => any()[random.pick(["and", "or", "xor", "eq", "lt", "ge"] as const)](any()),
      () => any().not(),
      () => m.mux(bit(), any(), any()),
      () => m.select(index(), [any(), any(), any()]),
      () => m.concat(any(), any()),
      () =>
        any()
          .scale(random.integer(-9, 9))
          .requantize(type(), {
            round: random.pick(["floor", "halfEven", "towardZero"] as const),
            overflow: random.pick(["wrap", "saturate"] as const),
          }),
      () => float()[random.pick(["add", "mul"] as const)](float()).reinterpret(uint(32)),
      () => {
        const sum = type();
        return m.state(sum, (total) => total.add(any()).wrap(sum), {
          enable: bit(),
          resetValue: random.word(sum),
        });
      },
      () => {
        const word = any();
        const write = { address: index(), data: word, enable: bit() };
        return m.memory(word.type, { write, contents: [] }).read(index());
      },
      () => {
        const word = type();
        return m
          .memory(word, { contents: [0, 1, 2, 3, 4].map(() => random.word(word)) })
          .read(index());
      },
    ];
    for (let made = 0; made < size; made++) {
      const signal = random.pick(makers)();
      pool.push(signal.type.width > maxWidth ? signal.wrap(type()) : signal);
    }
    const outputs = pool.filter(
      (_, place) => place >= pool.length - 3 || (place > 3 && random.chance(0.2)),
    );
    return {
      inputs: {
        go,
        stop,
        clear,
        ...Object.fromEntries(data.map((signal, n) => [`x${n}`, signal])),
      },
      outputs: Object.fromEntries(outputs.map((signal, n) => [`y${n}`, signal])),
    };
  });
}
