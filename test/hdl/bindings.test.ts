import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { check } from "prettier";
import { circuit, elaborate, sfix } from "tapline";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { portBindings } from "../../src/hdl/bindings.js";
import { ALL } from "../support/environment.js";
import { writeFiles } from "./tools.js";

const ODD = 'odd "name" */\n';
const netlist = elaborate(
  circuit("delay", (m) => {
    const x = m.input(sfix(8, 7));
    return { inputs: { x }, outputs: { y: x.reg(), [ODD]: x } };
  }),
);

const BENCH = `import { simulator } from "./delay.ports.js";
declare const bench: ReturnType<typeof simulator>;
bench.set("x", 1); bench.get("x"); bench.get("y"); bench.get(${JSON.stringify(ODD)});
bench.set("xx", 1);
bench.set("y", 1);
bench.get("why");
`;

const root = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

describe("port bindings", () => {
  it.runIf(ALL)("make a misspelt port, or setting an output, a compile error", async () => {
    const { path, text } = await portBindings(netlist);
    const folder = writeFiles([
      [path, text],
      ["bench.ts", BENCH],
    ]);
    const program = ts.createProgram([join(folder, "bench.ts")], {
      strict: true,
      target: ts.ScriptTarget.ES2023,
      lib: ["lib.es2023.d.ts"],
      module: ts.ModuleKind.Preserve,
      types: [],
      paths: { tapline: [root("src/sim/event/simulator.ts")] },
    });
    const faultyLines = (name: string) => {
      const file = program.getSourceFile(join(folder, name));
      return [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ].map(({ start = 0 }) => (file?.getLineAndCharacterOfPosition(start).line ?? NaN) + 1);
    };
    expect(faultyLines(path)).toEqual([]);
    expect(faultyLines("bench.ts")).toEqual([4, 5, 6]);
  });

  it("state each port's type, in Prettier's style", async () => {
    const { text } = await portBindings(netlist);
    expect(text).toContain("x: { width: 8, signed: true, fraction: 7 }, // s8.7");
    expect(await check(text, { parser: "typescript" })).toBe(true);
  });
});
