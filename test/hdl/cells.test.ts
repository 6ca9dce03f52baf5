import { circuit, design, elaborate, fir, sint, systolic, uint, type Signal } from "tapline";
import { describe, expect, it } from "vitest";
import { elaborateUnpacked } from "../../src/elaborate.js";
import { emitHdl } from "../../src/hdl/emit.js";
import { TARGETS } from "../../src/hdl/options.js";
import { ModuleBuilder } from "../../src/netlist/builder.js";
import { times } from "../../src/support/lists.js";
import { stimulus } from "../../src/verify/stimulus/stimulus.js";
import { ALL, hasTool } from "../support/environment.js";
import { hasSimulator, record, replayAll, sideBySide } from "../support/hdl.js";
import { lint, yosys } from "./tools.js";

/** Products of mixed signs, and of the least values, with answers worked by hand. */
const signs = circuit("signs", (m) => {
  const [u, s] = [m.input(uint(12)), m.input(sint(16))];
  const outputs = { mixed: u.mul(-20), least: s.mul(-32768), less: s.lt(u), minus: s.sub(1) };
  return { inputs: { u, s }, outputs };
});
const SIGNS_TRACE = [
  {
    inputs: { u: 4095n, s: -32768n },
    outputs: { mixed: -81900n, least: 1073741824n, less: 1n, minus: -32769n },
  },
  { inputs: { u: 4095n, s: 4095n }, outputs: { least: -134184960n, less: 0n, minus: 4094n } },
];

/** In VHDL a clock that took a detour through a signal would see the data of the same edge. */
const clocks = circuit("clocks", (m) => {
  const relay = circuit("relay", (inner) => {
    const pair = inner.clock(2);
    const x = inner.input(uint(8));
    const y = x.reg({ clock: pair.bit(1), reset: false, crossing: true });
    return { inputs: { pair, x }, outputs: { y, passed: pair.bit(0) } };
  });
  const [bus, x] = [m.clock(3), m.input(uint(8))];
  const on = (clock: Signal) => ({ clock, reset: false as const, crossing: true });
  const pair = m.concat(bus.bit(0), bus.bit(2));
  const { y, passed } = m.instance(relay, { pair, x: x.reg(on(bus.bit(0))) });
  return { inputs: { bus, x }, outputs: { y, z: y.reg(on(bus.bit(2))).reg(on(passed)) } };
});

const memories = circuit("memories", (m) => {
  const [from, to, data] = [m.input(uint(7)), m.input(uint(7)), m.input(sint(9))];
  const [enable, clear] = [m.enable(), m.reset()];
  const ram = m.memory(sint(9), { contents: [], write: { address: to, data } }).read(from);
  const rom = m.memory(sint(9), { contents: times(128, (n) => n - 60) }).read(from);
  const outputs = {
    sync: ram.reg({ enable, resetValue: -3, initial: 5 }),
    gated: rom.reg({ enable, resetKind: "gated", initial: 0 }),
    async: rom.reg({ reset: clear, resetKind: "async", resetValue: 7 }),
  };
  return { inputs: { from, to, data, enable, clear }, outputs };
});

const wide = circuit("wide", (m) => {
  const [a, b] = [m.input(sint(512)), m.input(uint(100))];
  return { inputs: { a, b }, outputs: { product: a.mul(b), sum: a.add(-(2n ** 200n)) } };
});

const exercised = [clocks, memories, wide].map(elaborateUnpacked).map((netlist) => ({
  netlist,
  // GHDL multiplies bit by bit, so a few wide products must do.
  trace: record(netlist, stimulus(netlist), netlist.name === "wide" ? 8 : Infinity),
}));

const difference = elaborate(
  design("difference", { input: sint(4) }, fir(systolic, { coefficients: [1, -1] })),
);
const impulse = record(
  difference,
  times(16, (cycle) => ({
    inputs: { rst: BigInt(cycle === 0), in_valid: 1n, in_data: cycle === 1 ? 5n : 0n },
  })),
);

describe("cells", () => {
  it("keep the sign of a one-bit tap", () => {
    const outputs = impulse.flatMap(({ outputs }) => (outputs.out_valid ? [outputs.out_data] : []));
    expect(outputs.slice(0, 3)).toEqual([5n, -5n, 0n]);
  });

  for (const simulator of ["icarus", "ghdl"] as const) {
    it.runIf(hasSimulator(simulator)).each(TARGETS)(
      `run in ${simulator} for %s`,
      async (target) => {
        const cases = [
          ...[elaborate, elaborateUnpacked].map((f) => ({ netlist: f(signs), trace: SIGNS_TRACE })),
          { netlist: difference, trace: impulse },
          ...exercised,
        ];
        expect((await replayAll(cases, { simulator, target })).values).toBeGreaterThan(1500);
      },
    );
  }

  it.runIf(hasTool("verilator"))("are clean under Verilator's lint", () => {
    expect(lint(sideBySide(exercised.map(({ netlist }) => netlist)))).toBe("");
  });

  it("read a memory into a register that has no clear", () => {
    expect(emitHdl(exercised[1].netlist)).toMatch(
      /always @\(posedge clk\) begin\n.*<= data;\n +if \(enable\) \w+ <= \w+_ram\[from\];\n +end/,
    );
  });

  it.runIf(hasTool("yosys"))("give Yosys memories with clocked reads", () => {
    const script = "opt; memory -nomap; select -assert-min 1 t:$mem_v2 r:RD_CLK_ENABLE>0 %i";
    expect(yosys(exercised[1].netlist, "generic", script)).toBe("");
  });

  it("mark a multiplier that must stay in logic", () => {
    const netlist = elaborate(
      circuit("soft", (m) => {
        const [a, b] = [m.input(sint(8)), m.input(sint(8))];
        return { inputs: { a, b }, outputs: { y: a.mul(b, { style: "logic" }) } };
      }),
    );
    expect(emitHdl(netlist)).toContain('(* multstyle = "logic" *) wire signed [15:0] y_i;');
    expect(emitHdl(netlist, { language: "vhdl" })).toContain(
      'attribute multstyle of y_i : signal is "logic";',
    );
  });

  it.runIf(ALL)("are emitted from a path too deep for recursion", () => {
    const builder = new ModuleBuilder();
    const [x, y] = [builder.input(uint(8)), builder.input(uint(8))];
    let net = x;
    for (let step = 0; step < 30_000; step++) {
      net = builder.operation(step % 2 === 0 ? "add" : "xor", net, y, uint(8));
    }
    const ports = [
      { name: "x", direction: "input", role: "data", net: x },
      { name: "y", direction: "input", role: "data", net: y },
      { name: "z", direction: "output", role: "data", net },
    ] as const;
    const top = builder.finish({ name: "deep", location: undefined, ports });
    const text = emitHdl({ name: "deep", top, diagnostics: [] });
    expect(text.match(/[+^] y\b/g)).toHaveLength(30_000);
  });
});
