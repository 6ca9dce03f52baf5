import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { circuit } from "../../dsl/circuit.js";
import { nativeFixedDsp } from "../../dsl/cores/native-fixed.js";
import { nativeFloatDsp } from "../../dsl/cores/native-float.js";
import { sint } from "../../dsl/types.js";
import { elaborate } from "../../src/elaborate.js";
import { emitHdl } from "../../src/hdl/emit.js";
import { present } from "../../src/support/invariant.js";
import { times } from "../../src/support/lists.js";
import { callSite } from "../../src/support/location.js";
import { bench, diagnosticsOf, nativeFor, SUM } from "../stratix10/bench.js";
import type { Settings } from "../support/blocks.js";
import { refusal } from "../support/diagnostics.js";
import { ALL, conformanceFolder, scratchFolder } from "../support/environment.js";

interface Entry {
  parameters: Settings;
  ports: string[];
  constantPorts: string[];
  latency: Record<string, number>;
  suspect?: unknown;
}

const folder = conformanceFolder();
const entries = (name: string): Entry[] =>
  JSON.parse(readFileSync(join(present(folder), name), "utf8"));
const portsOf = (parameters: Settings) =>
  nativeFor(parameters).module.ports.map(({ name }) => name);

describe.runIf(folder)("real configurations", () => {
  it("are accepted in fixed point, with their ports, unless they are suspect", () => {
    const corpus = entries("fixed-configs.json");
    expect(corpus).toHaveLength(116);
    for (const { parameters, ports, constantPorts, suspect } of corpus) {
      const found = diagnosticsOf(nativeFixedDsp(parameters));
      if (suspect) {
        expect(found.map(({ message }) => message)).toEqual([
          expect.stringMatching(/chain_inout_width/),
        ]);
        continue;
      }
      expect(found.filter(({ code }) => code !== "port-must-stay-low")).toEqual([]);
      const driven = ports.filter((port) => !constantPorts.includes(port));
      expect(portsOf(parameters)).toEqual(expect.arrayContaining(driven));
    }
  });

  it.each([
    ["float-configs.json", 30],
    ["float-configs-arria10.json", 4],
  ])("in %s are accepted, and have the listed latencies", (name, count) => {
    const [ONE, TWO] = [0x3f800000, 0x40000000];
    expect(entries(name)).toHaveLength(count);
    for (const { parameters, latency } of entries(name)) {
      expect(diagnosticsOf(nativeFloatDsp(parameters))).toEqual([]);
      const operands = portsOf(parameters).filter((port) => /^(a[xyz]|chainin)$/.test(port));
      for (const [path, clocks] of Object.entries(latency)) {
        const [input, output = "resulta"] = path.split("->");
        const { step, set, simulator } = bench(parameters);
        times(6, () => step(Object.fromEntries(operands.map((port) => [port, ONE]))));
        const before = simulator.get(output);
        set({ [input]: input === "accumulate" ? 1 : TWO });
        const unchanged = times(6, () => {
          const value = simulator.get(output);
          simulator.tick();
          return value === before;
        });
        expect(unchanged.indexOf(false), `${JSON.stringify(parameters)} ${path}`).toBe(clocks);
      }
    }
  });
});

describe("parameters", () => {
  it("may be spelt in any of Intel's ways", () => {
    const { step } = bench({
      operation_mode: "M18X18_FULL_TOP",
      signed_max: "Signed",
      signed_may: "TRUE",
      ax_width: "8",
      ax_clock: "NONE",
      output_clock: 2,
      bx_width: 0,
      by_width: 1,
      chainout_clock: "none",
    });
    expect(step({ ax: 0xff, ay: -5 })).toBe(5n);
  });

  it("decide the ports", () => {
    const buses = "clk ena clr";
    expect(portsOf({ operation_mode: "m18x18_full_top" }).join(" ")).toBe(`${buses} ax ay resulta`);
    expect(
      portsOf({ operation_mode: "m27x27", operand_source_max: "coef", ay_use_scan_in: true }).join(
        " ",
      ),
    ).toBe(`${buses} coefsela scanin chainin negate accumulate loadconst resulta scanout chainout`);
    expect(portsOf({ operation_mode: "sp_add" }).join(" ")).toMatch(/^clk ena clr ax ay resulta /);
  });

  it("are read as they were at the call", () => {
    const parameters = { ...SUM, ax_width: 18 };
    const block = nativeFixedDsp(parameters);
    parameters.ax_width = 40;
    expect(diagnosticsOf(block)).toEqual([]);
  });

  it.each([
    [{ ax_widht: 18 }, /no option "ax_widht"/, /"ax_width"/],
    [{ ax_clken: "0" }, /"ax_clken".*Agilex/, /_clock/],
    [{ sub_pipeline_clock: "0" }, /Arria 10/, /Leave it out/],
    [{ ax_clock: 3 }, /ax_clock cannot be "3"/, /none|"0"/],
    [{ ax_width: 1.5 }, /ax_width cannot be 1.5/, /whole number/],
    [{ load_const_value: 64 }, /load_const_value is 64/, /0 to 63/],
    [{ signed_max: null }, /signed_max cannot be null/, /true/],
    [{ chainout_clock: "0" }, /chainout_clock cannot be "0"/, /none/],
    [{ operation_mode: "m18x18_full_top", by_clock: "0" }, /no bottom half.*by_clock/, /_full\./],
    [{ operation_mode: "sp_fma" }, /operation_mode cannot be "sp_fma"/, /sp_/],
    [undefined, /takes an object/, /operation_mode/],
  ])("%j is refused", (parameters, message, hint) => {
    const block = parameters
      ? nativeFor(parameters as Settings)
      : nativeFixedDsp(undefined as never);
    const found = refusal(() => elaborate(block));
    expect(found.message).toMatch(message);
    expect(found.hint).toMatch(hint);
  });

  it.each([{ ax_width: 19 }, { ax_widht: 18 }])("%j is blamed on its line", (fault) => {
    const [block, here] = [nativeFixedDsp({ ...SUM, ...fault }), callSite()];
    const { location } = refusal(() => elaborate(block));
    expect(location).toMatchObject({ file: here?.file, line: here?.line });
  });

  it.runIf(ALL)("are checked by TypeScript, like the ports", () => {
    const cores = fileURLToPath(new URL("../../dsl", import.meta.url));
    const file = join(scratchFolder(), "use.mts");
    writeFileSync(
      file,
      `import { nativeFixedDsp } from "${cores}/cores/native-fixed.js";
      import { nativeFloatDsp } from "${cores}/cores/native-float.js";
      import type { Scope } from "${cores}/scope.js";
      declare const m: Scope;
      declare const loaded: Record<string, unknown>;
      const imported = { operation_mode: "m27x27", ax_clock: "0", signed_max: "true", ax_width: 8 };
      nativeFixedDsp(loaded);
      nativeFixedDsp(JSON.parse("{}"));
      m.instance(nativeFixedDsp(imported), { ax: 1 }).resulta.add(1);
      m.instance(nativeFloatDsp({ operation_mode: "sp_add", ax_clock: 0 }), { ax: 1 }).mult_invalid;
      // @ts-expect-error: a misspelt option
      nativeFixedDsp({ operation_mode: "m27x27", ax_widht: 8 });
      // @ts-expect-error: a misspelt option
      nativeFloatDsp({ operation_mode: "sp_add", use_chain_in: true });
      // @ts-expect-error: a misspelt input
      m.instance(nativeFixedDsp(loaded), { acumulate: 1 });
      // @ts-expect-error: a misspelt output
      m.instance(nativeFloatDsp(loaded), {}).result;`,
    );
    const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2023.d.ts"] };
    const program = ts.createProgram([file], options);
    const faults = program.getSemanticDiagnostics(program.getSourceFile(file));
    expect(faults.map((fault) => ts.flattenDiagnosticMessageText(fault.messageText, " "))).toEqual(
      [],
    );
  });
});

it("leaves an instance's idle controls and unread outputs open in HDL", () => {
  const top = circuit("top", (m) => {
    const x = m.input(sint(18));
    const block = nativeFixedDsp({ ...SUM, negate_clock: "0" });
    const { resulta } = m.instance(block, { ax: x, ay: x, sub: 1 });
    return { inputs: { x }, outputs: { resulta } };
  });
  const [, primitive] = emitHdl(elaborate(top), { language: "verilog" }).split(/fourteennm_mac +#/);
  const pins = primitive.split(/\bendmodule/)[0].match(/(?<=\.)\w+(?= *\()/g);
  expect(pins).toEqual(expect.arrayContaining(["bx", "sub", "negate", "resulta"]));
  expect(pins?.filter((pin) => /^(accumulate|loadconst|chainin|chainout)$/.test(pin))).toEqual([]);
});
