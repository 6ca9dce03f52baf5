import { join } from "node:path";
import { Linter } from "eslint";
import { describe, expect, it } from "vitest";
import { layerRules } from "../scripts/layers.js";
import { ROOT } from "./support/cli.js";

const faults = (file: string, code: string) =>
  new Linter({ cwd: ROOT }).verify(code, layerRules, join(ROOT, file)).map(({ ruleId }) => ruleId);

describe("the linter", () => {
  it.each([
    ["src/sim/new.ts", "../netlist/cells.js", []],
    ["cli/new.ts", "../dsl/index.js", []],
    ["src/sim/new.ts", "../hdl/names.js", ["layers/direction"]],
    ["src/report/new.ts", "../../dsl/types.js", ["layers/direction"]],
    ["dsl/parts/new.ts", "../filters/gain.js", ["layers/direction"]],
    ["src/netlist/types.ts", "./builder.js", ["layers/cycle"]],
  ])("in %s, of an import of %s, says %j", (file, target, rules) => {
    expect(faults(file, `import "${target}";`)).toEqual(rules);
  });

  it("keeps a DSP block's parameters to the mapper", () => {
    const code = "export const mode = { operation_mode: 1 };";
    expect(faults("dsl/filters/new.ts", code)).toEqual(["no-restricted-syntax"]);
    expect(faults("src/pack/new.ts", code)).toEqual([]);
  });
});
