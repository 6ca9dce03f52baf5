import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { elaborate, elaborateUnpacked } from "../../src/elaborate.js";
import { isLoneMultiplier } from "../../src/stratix10/lone-multiplier.js";
import { conformanceFolder } from "../support/environment.js";
import { quartusDesign, quartusEntries } from "../support/quartus-designs.js";
import { blocksOf, compare, countsOf } from "./support.js";

function describeDesign(design) {
  const widths = design.width_a && `${design.width_a} x ${design.width_b}`;
  const details = [
    widths && (design.signed === false ? `unsigned ${widths}` : widths),
    design.result?.startsWith("low") && design.result,
    design.real_multipliers && `${design.real_multipliers} multipliers`,
    design.taps && `${design.taps} taps, ${design.structure}`,
    design.elements && `${design.elements} elements`,
    design.lanes > 1 && `${design.lanes} lanes`,
    design.copies > 1 && `${design.copies} copies`,
    design.points && `${design.complex_multipliers} complex multipliers`,
    design.size && `${design.multipliers} multipliers`,
    design.forced_into_logic && "in logic",
  ];
  return [design.kind, ...details.filter(Boolean)].join(", ");
}

const folder = conformanceFolder();

describe.runIf(folder)("the designs whose Quartus count is known", () => {
  it("never need more blocks, and docs/packing.md has every count", { timeout: 300_000 }, () => {
    const rows = quartusEntries(folder).map((entry) => {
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
      const shown = (need: number, place = need) =>
        place === need ? `${need}` : `${need} (${place})`;
      const ours = entry.dsp_blocks === 0.5 ? shown(0.5) : shown(needed, placed);
      return [name, entry.family, shown(entry.dsp_blocks, entry.dsp_blocks_placed), ours].join(
        " | ",
      );
    });
    const manual = readFileSync(new URL("../../docs/packing.md", import.meta.url), "utf8");
    const table = manual
      .slice(manual.indexOf("## Counts beside"))
      .split("\n")
      .filter((line) => line.startsWith("|"));
    const documented = table.slice(2).map((line) => line.replace(/ +/g, " ").slice(2, -2));
    expect(documented).toEqual([...new Set(rows)]);
  });
});
