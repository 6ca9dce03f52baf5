import { circuit, elaborate, Simulator, sint, uint } from "tapline";
import { describe, expect, it } from "vitest";
import { Timeline } from "../../src/sim/event/timeline.js";
import { times } from "../../src/support/lists.js";
import { refusal } from "../support/diagnostics.js";

const build = (body: Parameters<typeof circuit>[1]) => elaborate(circuit("dut", body));

/** Applies one character of each input's row a cycle, and draws the outputs. `x` is unknown. */
function draw(simulator: Simulator, inputs: Record<string, string>, outputs: string[]) {
  const rows = Object.fromEntries(outputs.map((name) => [name, ""]));
  for (let cycle = 0; cycle < Object.values(inputs)[0].length; cycle++) {
    for (const [name, row] of Object.entries(inputs)) simulator.set(name, Number(row[cycle]));
    for (const name of outputs) rows[name] += simulator.get(name) ?? "x";
    simulator.tick();
  }
  return rows;
}

const crossed = build((m) => {
  const clk = m.clock(2);
  const [first, second] = [clk.bit(0), clk.bit(1)];
  const [a, b] = [m.wire(uint(4)), m.wire(uint(4))];
  a.drive(b.reg({ clock: first, reset: false, initial: 1, crossing: true }));
  b.drive(a.reg({ clock: second, reset: false, initial: 2, crossing: true }));
  const count = (clock) =>
    m.state(uint(8), (now) => now.add(1).wrap(uint(8)), { clock, reset: false, initial: 0 });
  return { inputs: { clk }, outputs: { a, b, fast: count(first), slow: count(second) } };
});

const wires = build((m) => {
  const inputs = {
    s: m.input(sint(4)),
    u: m.input(uint(4)),
    wide: m.input(sint(80)),
    on: m.enable(),
  };
  return { inputs, outputs: { sum: inputs.s.add(inputs.u), far: inputs.wide, lit: inputs.on } };
});

describe("Simulator", () => {
  it("tells the three kinds of clear apart", () => {
    const netlist = build((m) => {
      const [d, enable, reset] = [m.input(uint(4)), m.input(uint(1)), m.reset()];
      const kinds = ["sync", "gated", "async"] as const;
      const outputs = kinds.map((resetKind) => [
        resetKind,
        d.reg({ enable, reset, resetKind, resetValue: 9 }),
      ]);
      return { inputs: { d, enable, reset }, outputs: Object.fromEntries(outputs) };
    });
    const inputs = { d: "12345678", enable: "00100110", reset: "01001010" };
    expect(draw(new Simulator(netlist), inputs, ["sync", "gated", "async"])).toEqual({
      sync: "xx933969",
      gated: "xxx33369",
      async: "x9939999",
    });
  });

  it("obeys a pulse on an asynchronous clear between edges", () => {
    const simulator = new Simulator(
      build((m) => {
        const [d, reset] = [m.input(uint(4)), m.reset()];
        return { inputs: { d, reset }, outputs: { q: d.reg({ reset, resetKind: "async" }) } };
      }),
    );
    simulator.set("d", 5);
    simulator.tick();
    simulator.set("reset", 1);
    simulator.set("reset", 0);
    expect(simulator.get("q")).toBe(0n);
    simulator.tick();
    expect(simulator.get("q")).toBe(5n);
  });

  it("resolves an unknown only where its value cannot matter", () => {
    const netlist = build((m) => {
      const [k, never] = [m.input(uint(1)), m.input(uint(1))];
      const x = k.reg({ reset: false, enable: never });
      const held = k.reg({ reset: false, enable: x, initial: 0 });
      const outputs = { and: x.and(k), or: x.or(k), xor: x.xor(k), mul: x.mul(k), held };
      return {
        inputs: { k, never },
        outputs: { ...outputs, picked: m.mux(k, x, 1), torn: m.mux(x, k, 1) },
      };
    });
    expect(
      draw(new Simulator(netlist), { k: "01" }, [
        "and",
        "or",
        "xor",
        "mul",
        "held",
        "picked",
        "torn",
      ]),
    ).toEqual({
      and: "0x",
      or: "x1",
      xor: "xx",
      mul: "xx",
      held: "0x",
      picked: "1x",
      torn: "xx",
    });
  });

  it("reads a memory's old word, and forgets all on a write to an unknown address", () => {
    const netlist = build((m) => {
      const [a, d, enable, stray] = [
        m.input(uint(1)),
        m.input(uint(4)),
        m.input(uint(1)),
        m.input(uint(1)),
      ];
      const address = m.mux(stray, a.reg({ reset: false, enable: stray }), a);
      const q = m
        .memory(uint(4), { contents: [7, 8], write: { address, data: d, enable } })
        .read(a);
      return { inputs: { a, d, enable, stray }, outputs: { q } };
    });
    const inputs = { a: "00101001", d: "30000400", enable: "10010100", stray: "00010000" };
    expect(draw(new Simulator(netlist), inputs, ["q"])).toEqual({ q: "7383xx4x" });
  });

  it("makes an edge of each clock bit that rises, with no race between them", () => {
    const simulator = new Simulator(crossed);
    const after = (clk: number) => {
      simulator.set("clk", clk);
      return ["a", "b", "fast", "slow"].map((name) => simulator.get(name)).join("");
    };
    expect([3, 3, 0, 1, 3, 2].map(after)).toEqual(["2111", "2111", "2111", "1121", "1122", "1122"]);
    simulator.tick();
    expect([simulator.get("fast"), simulator.get("slow"), simulator.get("clk")]).toEqual([
      3n,
      3n,
      0n,
    ]);
  });

  it("runs clocks of unrelated periods", () => {
    const simulator = new Simulator(crossed);
    simulator.clock("clk", { period: 3000 });
    simulator.clock("clk", { period: 7001, delay: 10, bit: 1 });
    simulator.run(70_019);
    expect([simulator.get("fast"), simulator.get("slow")]).toEqual([23n, 10n]);
    simulator.run(1);
    expect([simulator.get("slow"), simulator.time]).toEqual([11n, 70_020]);
  });

  it("holds inputs idle, and takes signed values or bit patterns", () => {
    const simulator = new Simulator(wires);
    expect([simulator.get("sum"), simulator.get("lit")]).toEqual([0n, 1n]);
    simulator.set("s", 0b1110);
    simulator.set("u", -1);
    simulator.set("wide", 1n << 79n);
    expect(["s", "u", "sum", "far"].map((name) => simulator.get(name))).toEqual([
      -2n,
      15n,
      13n,
      -(1n << 79n),
    ]);
  });

  it.each([
    ["value-does-not-fit", "from -8 to 15", (s: Simulator) => s.set("s", 16)],
    ["value-does-not-fit", "from -8 to 15", (s: Simulator) => s.set("u", -9)],
    ["invalid-option", "whole number", (s: Simulator) => s.set("s", 0.5)],
    ["invalid-option", "bigint", (s: Simulator) => s.set("wide", 2 ** 60)],
    ["invalid-port", '"wide"', (s: Simulator) => s.set("wid", 0)],
    ["invalid-port", "Use one of", (s: Simulator) => s.set("faraway", 0)],
    ["invalid-port", '"sum"', (s: Simulator) => s.get("summ")],
    ["invalid-port", "Leave it out", (s: Simulator) => s.clock("s", { period: 10 })],
    ["invalid-option", "whole number", (s: Simulator) => s.run(-1)],
    [
      "invalid-option",
      "elaborate",
      () => new Simulator(circuit("c", () => ({ inputs: {}, outputs: {} })) as never),
    ],
  ])("refuses with %s: %s", (code, hint, action) => {
    expect(refusal(() => action(new Simulator(wires)))).toMatchObject({
      code,
      hint: expect.stringContaining(hint),
    });
  });

  it("evaluates nothing in a quiet part", () => {
    const work = (quiet: number) => {
      const timeline = new Timeline(
        build((m) => {
          const [x, enable] = [m.input(uint(8)), m.input(uint(1))];
          const busy = m.state(uint(8), (now) => now.add(1).wrap(uint(8)), { initial: 0 });
          return {
            inputs: { x, enable },
            outputs: { busy, idle: x.delay(quiet, { enable }).add(x) },
          };
        }),
      );
      timeline.tick();
      const before = timeline.kernel.evaluations;
      times(10, () => timeline.tick());
      return timeline.kernel.evaluations - before;
    };
    expect([work(1), work(500)]).toEqual([30, 30]);
  });

  it("streams a waveform with the hierarchy", () => {
    const inner = circuit("inner", (m) => {
      const d = m.input(sint(3));
      return { inputs: { d }, outputs: { q: d.reg({ reset: false }).named("held $end") } };
    });
    const netlist = build((m) => {
      const d = m.input(sint(3));
      return { inputs: { d }, outputs: { y: m.instance(inner, { d }, "u0").q } };
    });
    let text = "";
    const simulator = new Simulator(netlist, { vcd: (piece) => (text += piece) });
    simulator.set("d", -2);
    simulator.tick();
    expect(text).toContain("#5000");
    simulator.flush();
    expect(text.trim().split("\n")).toEqual([
      "$timescale 1ps $end",
      "$scope module dut $end",
      "$var wire 1 ! clk $end",
      '$var wire 3 " d [2:0] $end',
      "$var wire 3 # y [2:0] $end",
      "$scope module u0 $end",
      "$var wire 3 # held__end [2:0] $end",
      "$upscope $end",
      "$upscope $end",
      "$enddefinitions $end",
      ...["#0", "0!", 'b110 "', "bx #"],
      ...["#5000", "1!", "b110 #"],
      ...["#10000", "0!"],
    ]);
  });
});
