import { describe, expect, it } from "vitest";
import { design, elaborate, estimate, pipelined, sfix, sint, uint } from "../../dsl/index.js";
import { counter, onPace } from "../../dsl/parts/counter.js";
import { queue } from "../../dsl/parts/queue.js";
import { pipelinedSum } from "../../dsl/parts/sum.js";
import { portsOf } from "../../src/netlist/netlist.js";
import { Simulator } from "../../src/sim/event/simulator.js";
import { times } from "../../src/support/lists.js";
import { seeds, sized } from "../support/environment.js";
import { Random } from "../support/random.js";
import { built, inputsAsNeeded, MHZ } from "./support.js";

const FAST = { clock: 500 * MHZ };
const bit = uint(1);

/** Checks that `late` gives what `early` gave `latency` clocks before, with a reset now and then. */
function expectAlike(early, late, latency: number, clocks: number, random = new Random(1)) {
  const simulators = [early, late].map((netlist) => new Simulator(netlist));
  const outputs = portsOf(early.top, "output").map(({ name }) => name);
  const [expected, found] = [[], []];
  for (let clock = 0; clock < clocks + latency; clock++) {
    for (const { name, net, role } of portsOf(early.top, "input")) {
      if (role === "clock") continue;
      const busy = name === "x0" && net.type.width === 1 && clock % 100 < 60;
      const value = role === "reset" ? Number(clock % 301 === 0) : busy ? 1 : random.word(net.type);
      for (const simulator of simulators) simulator.set(name, value);
    }
    const [before, after] = simulators.map((one) => outputs.map((name) => one.get(name)));
    expected.push(before);
    found.push(after);
    for (const simulator of simulators) simulator.tick();
  }
  expect(expected.slice(1).flat()).not.toContain(undefined);
  expect(found.slice(latency + 1)).toEqual(expected.slice(1, clocks));
}

describe("a part for a fast clock behaves on every cycle as the plain one does", () => {
  const paced = (clocks: number, beats: number) => (input, m) => {
    const event = m.wire(bit);
    const ready = onPace(m, { clocks, beats }, event);
    event.drive(input(bit).and(ready));
    return ready;
  };
  const counting = (modulus: number) => (input, m) => {
    const { value, last } = counter(m, modulus, input(bit));
    return [value, last];
  };
  const queued = (depth: number) => (input, m) => {
    const push = m.wire(bit);
    const wanted = input(bit);
    const { valid, waiting, carry } = queue(m, depth, push, input(bit));
    push.drive(
      wanted.and(
        waiting
          .reg()
          .lt(depth - 3)
          .reg(),
      ),
    );
    return [valid, m.mux(valid, carry(input(sint(9))), 0)];
  };
  it.each([
    ...[3, 64, 100, 2 ** 30 + 1].map((n) => [`a counter to ${n}`, counting(n)]),
    ...[2, 3, 4, 70].map((n) => [`a spacing of ${n}`, paced(n, 1)]),
    ...[11, 29, 63].map((n) => [`8 beats in ${n} clocks`, paced(n, 8)]),
    ["63 beats in 500 clocks", paced(500, 63)],
    ...[8, 64].map((n) => [`a queue of ${n}`, queued(n)]),
  ])("%s", (_, body) => {
    const fast = built(body, FAST);
    const { met, paths } = estimate(fast).timing;
    expect(met, JSON.stringify(paths[0])).toBe(true);
    expectAlike(built(body), fast, 0, sized(310, 1000));
  });
});

function randomArithmetic(seed: number) {
  return (input, m) => {
    const random = new Random(seed);
    const type = () => (random.chance(0.7) ? sint : uint)(random.pick([3, 12, 18, 25, 40, 90]));
    const pool = times(4, () => input(type()));
    const any = () => random.pick(pool);
    const narrow = (signal, bits: number) => signal.wrap(sint(Math.min(signal.type.width, bits)));
    const steps = [
      () => any().add(any()),
      () => any().sub(any().scale(random.integer(0, 9))),
      () => narrow(any(), 40).mul(narrow(any(), 30)),
      () => narrow(any(), 16).mul(narrow(any(), 16)).add(narrow(any(), 20)),
      () => narrow(any(), 15).add(narrow(any(), 15)).mul(random.integer(-999, 999)),
      () => narrow(any(), 14).mul(narrow(any(), 9), { style: "logic" }),
      () => m.mux(any().lt(any()), any(), any()),
      () => m.mux(any().eq(any()), any(), 5),
      () => m.select(any().wrap(uint(7)), times(21, any)),
      () => any().requantize(sfix(14, -3), { overflow: "symmetricSaturate" }),
      () => {
        const bits = random.pick([7, 9, 12]);
        const contents = times(2 ** bits, () => random.integer(-99, 99));
        return m.memory(sint(8), { contents }).read(any().wrap(uint(bits)));
      },
    ];
    for (let step = 0; step < 5; step++) pool.push(random.pick(steps)());
    return pool.slice(-2);
  };
}

describe('pipelined(..., { latency: "clock" })', () => {
  const CLOCKS = [
    { clock: 500 * MHZ, speedGrade: 2 },
    { clock: 750 * MHZ, speedGrade: 1 },
    { clock: 200 * MHZ, speedGrade: 3 },
  ];

  it.each(seeds(4, 90))("meets the clock and changes no result, seed %i", (seed) => {
    const body = randomArithmetic(seed);
    let latency = 0;
    const netlist = built(
      (input, m) => {
        const outputs = pipelined(body(input, m), { latency: "clock" });
        latency = outputs.latency;
        return outputs;
      },
      CLOCKS[seed % 3],
    );
    expectAlike(built(body), netlist, latency, 25);
    const { met, paths } = estimate(netlist).timing;
    expect(met, JSON.stringify(paths[0])).toBe(true);
  });

  it("builds one circuit anew for each clock", () => {
    const latencies = [];
    const probe = inputsAsNeeded((input) => {
      const product = pipelined(input(sint(16)).mul(input(sint(16))), { latency: "clock" });
      latencies.push(product.latency);
      return product;
    });
    for (const clock of [undefined, 100 * MHZ, 300 * MHZ, 500 * MHZ, 100 * MHZ])
      elaborate(design("d", { clock }, probe));
    expect(latencies).toEqual([1, 1, 3, 4]);
  });

  it("aligns the parts of a complex product, whose own latencies differ", () => {
    const parts = (input) => {
      const [a, b, c, d] = times(4, () => input(sint(20)));
      return [a.mul(c).sub(b.mul(d)).requantize(sint(16)), a.mul(d)];
    };
    let latency = 0;
    const netlist = built((input) => {
      const outputs = pipelined(parts(input), { latency: "full" });
      latency = outputs.latency;
      return outputs;
    });
    expectAlike(built(parts), netlist, latency, 20);
  });
});

it("cuts the wide adders of a pipelined sum", () => {
  let latency = 0;
  const words = (input) => times(3, () => input(sint(70)));
  const netlist = built((input) => {
    const addends = words(input).map((signal) => ({ signal, time: 0, negative: true }));
    const { signal, time } = pipelinedSum(addends);
    latency = time;
    return signal;
  }, FAST);
  expect(estimate(netlist).timing.met).toBe(true);
  const exact = built((input) =>
    words(input)
      .reduce((a, b) => a.add(b))
      .neg(),
  );
  expectAlike(exact, netlist, latency, 30);
});
