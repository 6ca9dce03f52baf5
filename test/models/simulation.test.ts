import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { ALL, conformanceFolder, hasTool } from "../support/environment.js";
import { fixedArithmetic } from "./fixed-arithmetic.js";
import { fixedRegisters } from "./fixed-registers.js";
import { floatConformance, floatDirected } from "./float.js";
import { mismatches, SIMULATORS, writeBenches } from "./simulators.js";

const conformance = conformanceFolder();
const scenarios = [
  ...fixedArithmetic,
  ...fixedRegisters,
  ...floatDirected,
  ...(ALL && conformance ? floatConformance(conformance) : []),
];

// The scenarios share one bench, as building one is slow.
for (const { name, tool, start } of SIMULATORS)
  describe.runIf(hasTool(tool))(name, () => {
    let folder = "";
    let messages = "";
    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), "tapline-"));
      writeBenches(folder, scenarios);
      messages = await start(folder);
    });
    afterAll(() => rmSync(folder, { recursive: true, force: true }));

    it("runs without a message", () => expect(messages).toBe(""));

    scenarios.forEach((scenario, index) =>
      it(scenario.name, () => {
        const lines = readFileSync(join(folder, `${index}.out`), "utf8")
          .trimEnd()
          .split("\n");
        expect(lines.length).toBe(scenario.steps.length);
        expect(mismatches(scenario, lines, tool !== "verilator").slice(0, 5)).toEqual([]);
      }),
    );
  });
