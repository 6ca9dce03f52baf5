import { describe, expect, it } from "vitest";
import { pipelined } from "../../dsl/pipelined.js";
import { float32, sfix, sint, uint } from "../../dsl/types.js";
import { elaborate, elaborateUnpacked } from "../../src/elaborate.js";
import { portsOf } from "../../src/netlist/netlist.js";
import { Simulator } from "../../src/sim/event/simulator.js";
import { times } from "../../src/support/lists.js";
import { refusal } from "../support/diagnostics.js";
import { ALL } from "../support/environment.js";
import { Random } from "../support/random.js";
import { blocksOf, build, fabricOf } from "./support.js";

const s18 = sint(18);
const dot = (terms: number, type = s18) =>
  build(
    times(2 * terms, () => type),
    (...xs) => times(terms, (n) => xs[2 * n].mul(xs[2 * n + 1])).reduce((a, b) => a.add(b)),
  );

/** Checks that `late` gives what `source` gave `latency` enabled clocks before. */
function expectDelayed(source, late, latency: number, random = new Random(1)) {
  const [before, after] = [elaborateUnpacked(source), elaborate(late)];
  const [reference, simulator] = [new Simulator(before), new Simulator(after)];
  const stalls = after.top.ports.some(({ name }) => name === "ena");
  const outputs = (from) => portsOf(before.top, "output").map(({ name }) => from.get(name));
  const history = [];
  while (history.length < latency + 20) {
    for (const { name, net } of portsOf(before.top, "input")) {
      const value = random.word(net.type);
      for (const one of [reference, simulator]) one.set(name, value);
    }
    const enabled = !stalls || random.chance(0.7);
    if (stalls) simulator.set("ena", Number(enabled));
    history.push(outputs(reference));
    if (history.length > latency) expect(outputs(simulator)).toEqual(history.at(-1 - latency));
    if (!enabled) history.pop();
    simulator.tick();
  }
  return after;
}

function piped(source, options) {
  const late = pipelined(source, options);
  return { latency: late.latency, netlist: expectDelayed(source, late, late.latency) };
}

function randomLogic(random: Random) {
  const type = () => (random.chance(0.7) ? sint : uint)(random.pick([1, 5, 12, 18, 25, 40]));
  return build(times(4, type), (a, b, c, d, m) => {
    const pool = [a, b, c, d];
    const any = () => (random.chance(0.6) ? pool.at(-1) : random.pick(pool));
    const float = () => any().reinterpret(float32);
    const makers = [
      () => any().add(random.pick(pool)).sub(any()),
      () => any().mul(random.pick(pool)),
      () =>
        any()
          .mul(a)
          .sub(b.mul(random.word(s18))),
      () => any().neg(),
      () => m.mux(any().lt(a), any(), b),
      () => any().scale(-3).requantize(type()),
      () => float().mul(float()).sub(float()).reinterpret(uint(32)),
      () => m.memory(s18, { contents: [5, -7, 9] }).read(any().reinterpret(uint(2))),
    ];
    times(8, () => {
      const made = random.pick(makers)();
      pool.push(made.type.width > 60 ? made.wrap(type()) : made);
    });
    return [pool.at(-1), random.pick(pool)];
  });
}

describe("a pipelined circuit", () => {
  it.runIf(ALL)("gives the same values later, whatever the logic", { timeout: 120_000 }, () => {
    for (let seed = 0; seed < 60; seed++) {
      const random = new Random(seed);
      const latency = random.pick([0, 1, 2, 3, 5, 9, 40, "full", "full"]);
      const late = piped(randomLogic(random), {
        latency,
        enable: random.chance(),
        reset: random.chance(),
      });
      if (latency !== "full") expect(late.latency).toBe(latency);
    }
  });

  it("fills a block's registers before the fabric's", () => {
    for (const latency of [1, 2, 3, 4])
      expect(fabricOf(piped(dot(2), { latency }).netlist)).toEqual([]);
    expect(piped(dot(2), { latency: "full" }).latency).toBe(4);
    const preAdded = build([s18, s18, s18], (a, b, c) => a.add(b).mul(c));
    expect(fabricOf(piped(preAdded, { latency: "full" }).netlist)).toEqual([]);
    const multiplyAdd = piped(
      build([float32, float32, float32], (a, b, c) => a.mul(b).add(c)),
      { latency: "full" },
    );
    expect([multiplyAdd.latency, fabricOf(multiplyAdd.netlist)]).toEqual([5, []]);
  });

  it("balances a long sum, and cuts it after every level", () => {
    const { latency, netlist } = piped(dot(16), { latency: "full" });
    expect([latency, blocksOf(netlist).length]).toEqual([7, 8]);
    expect(fabricOf(netlist)).toEqual([...times(7, () => "add"), ...times(7, () => "register")]);
  });

  it("cuts the adder tree of a tiled product", () => {
    const { latency, netlist } = piped(dot(1, sint(54)), { latency: "full" });
    expect([latency, fabricOf(netlist)]).toEqual([
      6,
      [...times(3, () => "add"), ...times(3, () => "register")],
    ]);
  });

  it("is cleared by its reset", () => {
    const simulator = new Simulator(elaborate(pipelined(dot(2), { latency: 3, reset: true })));
    for (const port of ["x0", "x1", "rst"]) simulator.set(port, 1);
    simulator.tick();
    simulator.set("rst", 0);
    const seen = times(4, () => [simulator.get("y0"), simulator.tick()][0]);
    expect(seen).toEqual([0n, 0n, 0n, 1n]);
  });

  it("must be free of state, and have a sensible latency", () => {
    const held = build([s18], (x) => x.reg());
    expect(refusal(() => pipelined(held, { latency: 2 }))).toMatchObject({
      code: "not-feed-forward",
      message: '"built" has a register in it, but pipelined() places every register itself.',
    });
    for (const latency of [-1, 1.5, "ful", undefined])
      expect(refusal(() => pipelined(dot(1), { latency } as never)).code).toBe("invalid-option");
  });
});

it("an expression is pipelined in place", () => {
  const q15 = sfix(16, 15);
  const expression = (a, b, c) => a.mul(b).add(c.mul(a)).requantize(q15);
  const late = build([q15, q15, q15], (a, b, c) => {
    const result = pipelined(expression(a, b, c), { latency: 5 });
    expect(result.latency).toBe(5);
    return result;
  });
  const [block] = blocksOf(expectDelayed(build([q15, q15, q15], expression), late, 5));
  expect(block.parameters).toMatchObject({
    ax_clock: "0",
    second_pipeline_clock: "0",
    output_clock: "0",
  });
});
