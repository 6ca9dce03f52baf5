import { circuit, elaborate, float32, Simulator, sint, uint } from "tapline";
import { describe, expect, it } from "vitest";
import { ModuleBuilder } from "../../src/netlist/builder.js";
import { checkStructure } from "../../src/netlist/checks/structure.js";
import { BIT } from "../../src/netlist/types.js";
import { lineOf, refusal } from "../support/diagnostics.js";
import { ALL } from "../support/environment.js";

const refuse = (body) => refusal(() => elaborate(circuit("faulty", body)));
const here = (mark: string) => ({
  file: import.meta.filename,
  line: lineOf(import.meta.filename, mark),
});

describe("drivers", () => {
  it("finds a wire that nothing drives, where it was declared", () => {
    const found = refuse((m) => {
      const forgotten = m.wire(sint(8)).named("forgotten"); // @undriven
      return { inputs: {}, outputs: { y: forgotten.add(1) } };
    });
    expect(found).toMatchObject({ code: "undriven-net", location: here("undriven") });
    expect(found.message).toContain('"forgotten"');
  });

  it("finds an input that the body did not list", () => {
    expect(refuse((m) => ({ inputs: {}, outputs: { y: m.input(sint(8)).neg() } })).code).toBe(
      "undriven-net",
    );
  });

  it("cites both drivers of a wire", () => {
    const found = refuse((m) => {
      const [x, y] = [m.input(sint(8)), m.wire(sint(8))];
      y.drive(x); // @first
      y.drive(3); // @second
      return { inputs: { x }, outputs: { y } };
    });
    expect(found).toMatchObject({
      code: "multiple-drivers",
      location: here("second"),
      related: [{ location: here("first") }],
    });
  });
});

describe("types", () => {
  it("refuses a float in fixed-point arithmetic, and the reverse", () => {
    const mixed = (order) =>
      refuse((m) => {
        const [a, b] = order([m.input(sint(32)), m.input(float32)]);
        return { inputs: { a, b }, outputs: { y: a.add(b) } };
      });
    expect(mixed((pair) => pair).code).toBe("type-mismatch");
    expect(mixed((pair) => pair.reverse()).code).toBe("type-mismatch");
  });

  it("refuses to drop bits unasked", () => {
    const found = refuse((m) => ({
      inputs: {},
      outputs: { y: m.state(uint(4), (count) => count.add(1)) },
    }));
    expect(found.code).toBe("value-does-not-fit");
    expect(found.message).toContain("from 1 to 16");
  });

  it("finds a wide enable in a netlist that no DSL made", () => {
    const builder = new ModuleBuilder();
    const [clock, wide] = [builder.input(BIT), builder.input(uint(2))];
    const ports = [
      { name: "clk", direction: "input", role: "clock", net: clock },
      { name: "x", direction: "input", role: "data", net: wide },
      {
        name: "y",
        direction: "output",
        role: "data",
        net: builder.register(wide, { clock, enable: wide }),
      },
    ];
    const [found] = checkStructure(builder.finish({ name: "raw", location: undefined, ports }));
    expect(found.message).toBe("This register's enable takes u1, not u2.");
  });
});

describe("loops", () => {
  it("lists each hop, through an instance", () => {
    const inner = circuit("inner", (m) => {
      const x = m.input(uint(4));
      return { inputs: { x }, outputs: { y: x.not() } }; // @hop-inner
    });
    const found = refuse((m) => {
      const [x, back] = [m.input(uint(4)), m.wire(uint(4))];
      back.drive(m.instance(inner, { x: back.and(x) }).y); // @hop-outer
      return { inputs: { x }, outputs: { back } };
    });
    expect(found.code).toBe("combinational-loop");
    expect(found.related.map(({ location }) => location.line).sort()).toEqual(
      [here("hop-inner").line, here("hop-outer").line].sort(),
    );
  });

  it("finds a wire that drives itself", () => {
    const found = refuse((m) => {
      const y = m.wire(uint(4));
      y.drive(y);
      return { inputs: {}, outputs: { y } };
    });
    expect(found.code).toBe("combinational-loop");
  });

  it.runIf(ALL)("takes a chain far deeper than the call stack", () => {
    const deep = circuit("deep", (m) => {
      const x = m.input(uint(4));
      return { inputs: { x }, outputs: { y: x.delay(20_000) } };
    });
    expect(elaborate(deep).top.cells).toHaveLength(20_000);
  });
});

describe("clocks", () => {
  const twoClocks = (cross) =>
    circuit("two", (m) => {
      const [slow, x] = [m.clock(), m.input(uint(1))];
      const launched = x.reg(); // @launch
      return {
        inputs: { slow, x },
        outputs: { y: m.within({ clock: slow, reset: false }, () => cross(launched)) },
      };
    });

  it("cites both ends of an unmarked crossing", () => {
    const found = refusal(() => elaborate(twoClocks((x) => x.not().reg()))); // @capture
    expect(found).toMatchObject({
      code: "clock-crossing",
      location: here("capture"),
      related: [{ location: here("launch") }],
    });
    expect(found.message).toBe("This register on slow reads a signal from clk.");
  });

  it("lets a synchronizer cross", () => {
    const simulator = new Simulator(elaborate(twoClocks((x) => x.synchronize())));
    simulator.set("x", 1);
    const seen = [0, 1, 2].map(() => (simulator.tick(), simulator.get("y")));
    expect(seen).toEqual([undefined, undefined, 1n]);
  });

  it("refuses data as a clock", () => {
    const found = refuse((m) => {
      const x = m.input(uint(1));
      return { inputs: { x }, outputs: { y: x.reg({ clock: x }) } };
    });
    expect(found.code).toBe("invalid-clock");
  });
});
