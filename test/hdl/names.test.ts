import { circuit, elaborate, uint, type Signal } from "tapline";
import { describe, expect, it } from "vitest";
import { emitHdl } from "../../src/hdl/emit.js";
import { portNames, topName } from "../../src/hdl/names.js";
import { verify } from "../../src/verify/verify.js";
import { hasTool } from "../support/environment.js";
import { hasSimulator } from "../support/hdl.js";
import { analyse, lint, yosys } from "./tools.js";

const KEPT = [
  "result",
  "dataa_0",
  "sub",
  "tap",
  "a_b",
  "Wire",
  "clock",
  "unused",
  "i",
  "rtl",
  "field",
];
const CHANGED = [
  ..."dist do edge wire reg config signal out a__b a_b_ _x 9lives OUT logic bit".split(" "),
  ..."signed resize work ieee std_logic to_logic to_index natural fourteennm_mac".split(" "),
  ..."vector map near float register process mailbox names".split(" "),
  ...['say "hi"', "*/ x", "a\nmodule", "$finish", "größe", "滤波器", "`define", "x\\", "</script>"],
  ...["synthesis translate_off", "verilator lint_off", "n".repeat(300), "n".repeat(301)],
];
const NAMES = [...CHANGED, ...KEPT, "Tap"];

/** Uses every name for a port, a module, an instance and a net. */
const netlist = elaborate(
  circuit("names", (m) => {
    const inputs = Object.fromEntries(NAMES.map((name) => [name, m.input(uint(4))]));
    const total = NAMES.reduce((sum: Signal, name) => {
      const part = circuit(name, (inner) => {
        const x = inner.input(uint(4));
        return { inputs: { x }, outputs: { y: x.reg().named(name) } };
      });
      const { y } = m.instance(part, { x: inputs[name] }, name);
      return sum.add(y).reg().named(name);
    }, m.constant(0));
    return { inputs, outputs: { total } };
  }),
);

describe("names", () => {
  const names = portNames(netlist.top, "names");

  it("keep their spelling exactly when it is legal", () => {
    expect(NAMES.filter((name) => names.get(name) === name)).toEqual(KEPT);
    expect(names.get("Tap")).toBe("Tap_2");
    expect(names.get("größe")).toBe("gro_e");
    expect(names.get("signal")).toBe("signal_x");
  });

  it("differ even when case is ignored", () => {
    const folded = [...names.values()].map((name) => name.toLowerCase());
    expect(new Set(folded).size).toBe(netlist.top.ports.length);
  });

  it.each([
    ["receiver", "receiver"],
    ["complex", "complex"],
    ["../../up", "up"],
    ["48 kHz", "n48_kHz"],
    ["entity", "entity_x"],
    ["***", "unnamed"],
  ])("turn the design %j into %s", (name, legal) => expect(topName({ name })).toBe(legal));

  it("start every module with the design's, in both languages alike", () => {
    const modules = [...emitHdl(netlist).matchAll(/^module (\w+)/gm)].map(([, name]) => name);
    const entities = emitHdl(netlist, { language: "vhdl" }).matchAll(/^entity (\w+)/gm);
    expect([...entities].map(([, name]) => name)).toEqual(modules);
    expect(modules.filter((name) => name.startsWith("names"))).toHaveLength(NAMES.length + 1);
  });

  it.each(["verilog", "vhdl"] as const)("leave %s in printable ASCII", (language) => {
    expect(emitHdl(netlist, { language })).toMatch(/^[ -~\n]*$/);
  });

  it.runIf(hasTool("verilator") && hasTool("yosys") && hasTool("ghdl"))("pass every lint", () => {
    expect(lint(netlist) + yosys(netlist) + analyse(netlist)).toBe("");
  });

  for (const simulator of ["icarus", "ghdl"] as const) {
    it.runIf(hasSimulator(simulator))(`simulate in ${simulator}`, async () => {
      expect((await verify(netlist, { simulator, cycles: 100 })).values).toBe(99);
    });
  }
});
