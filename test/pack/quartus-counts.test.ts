import { describe, expect, it } from "vitest";
import { elaborate, elaborateUnpacked } from "../../src/elaborate.js";
import { isLoneMultiplier } from "../../src/stratix10/lone-multiplier.js";
import { ALL, conformanceFolder } from "../support/environment.js";
import { describeDesign, quartusDesign, quartusEntries } from "../support/quartus-designs.js";
import { blocksOf, compare, countsOf } from "./support.js";

const folder = conformanceFolder();

describe.runIf(ALL && folder)("the designs whose Quartus count is known", () => {
  it("never need more blocks", () => {
    for (const entry of quartusEntries(folder)) {
      const design = quartusDesign(entry);
      const netlist = elaborate(design);
      const name = describeDesign(entry.design);
      const { placed, needed } = countsOf(netlist);
      expect(needed, name).toBeLessThanOrEqual(Math.ceil(entry.dsp_blocks));
      expect(placed, name).toBeLessThanOrEqual(
        entry.dsp_blocks_placed ?? Math.ceil(entry.dsp_blocks),
      );
      if (entry.dsp_blocks === 0.5) expect(blocksOf(netlist).every(isLoneMultiplier)).toBe(true);
      expect(
        netlist.diagnostics.filter(({ severity }) => severity !== "advice"),
        name,
      ).toEqual([]);
      if (placed <= 100)
        expect(compare(elaborateUnpacked(design), netlist, 0, 60)).toBeGreaterThan(0);
    }
  });
});
