import { elaborate, estimate } from "tapline";
import { ALL, conformanceFolder } from "../support/environment.js";
import { describeDesign, quartusDesign, quartusEntries } from "../support/quartus-designs.js";

const folder = conformanceFolder();
const shown = (needed: number, placed = needed) =>
  placed === needed ? `${needed}` : `${needed} (${placed})`;

export const quartusCounts = {
  page: "docs/packing.md",
  available: ALL && folder !== undefined,
  rows: () => {
    const rows = quartusEntries(folder).map((entry) => {
      const { needed, placed } = estimate(elaborate(quartusDesign(entry))).dspBlocks;
      const theirs = shown(entry.dsp_blocks, entry.dsp_blocks_placed);
      return [describeDesign(entry.design), entry.family, theirs, shown(needed, placed)];
    });
    return [
      ["Design", "Family", "Quartus", "Tapline"],
      ...new Map(rows.map((row) => [row.join(), row])).values(),
    ];
  },
};
