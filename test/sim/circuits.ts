import { circuit } from "../../dsl/circuit.js";
import type { Signal } from "../../dsl/signal.js";
import { sint, uint } from "../../dsl/types.js";
import { counter } from "../../dsl/parts/counter.js";
import type { Random } from "../support/random.js";

/**
 * What `randomCircuit` seldom makes: long pipelines of sums and scalings near 53 bits under delayed
 * controls, ring buffers that start unknown, and asynchronous clears that logic drives.
 */
export function randomPipeline(random: Random) {
  return circuit("pipeline", (m) => {
    const width = random.pick([8, 18, 34, 51]);
    const inputs = {
      x: m.input(sint(width)),
      y: m.input(uint(12)),
      go: m.enable(),
      pick: m.input(uint(1)),
    };
    const words: Signal[] = [inputs.x, inputs.y];
    const bits: Signal[] = [inputs.go, inputs.pick];
    const word = () => random.pick(words.slice(random.chance(0.7) ? -3 : 0));
    const bit = () => random.pick(bits);
    const state = () => ({
      initial: random.chance(0.7) ? 0 : undefined,
      ...random.pick([{}, {}, { reset: false as const }, { resetKind: "gated" as const }]),
    });
    const ring = () => {
      const [data, enable] = [word(), bit()];
      const { value, next } = counter(m, random.integer(2, 7), enable);
      const address = random.chance(0.8) ? value : inputs.y.wrap(uint(3)).reg({ reset: false });
      return m.memory(data.type, { write: { address, data, enable } }).read(next);
    };
    const makers = [
      () => word().add(word().mul(random.integer(-9, 9))),
      () => word().mul(random.integer(-900, 900)).delay(random.integer(1, 10), state()).add(word()),
      () => word().sub(word()).reg(state()),
      () => word().delay(random.integer(1, 3), { ...state(), enable: bit() }),
      () => word().mul(inputs.y.reg({ enable: inputs.pick, initial: 3, reset: false })),
      () => m.mux(bit(), word(), word()),
      () =>
        word()
          .scale(random.integer(-5, 5))
          .requantize(sint(random.integer(4, 53))),
    ];
    const rareMakers = [
      ring,
      () =>
        word().reg({
          enable: bit(),
          initial: 0,
          reset: bit().and(word().bit(0)),
          resetKind: "async",
        }),
    ];
    const bitMakers = [
      () => bit().delay(random.integer(1, 12), { initial: 0 }),
      () => bit()[random.pick(["and", "or", "xor"] as const)](bit()),
    ];
    for (let made = 0; made < 30; made++) {
      if (random.chance(0.3)) bits.push(random.pick(bitMakers)());
      const next = random.pick(random.chance(0.1) ? rareMakers : makers)();
      words.push(next.type.width > 54 ? next.wrap(sint(width)) : next);
    }
    const shown = words.filter((_, place) => place === words.length - 1 || random.chance(0.1));
    return { inputs, outputs: Object.fromEntries(shown.map((signal, n) => [`z${n}`, signal])) };
  });
}
