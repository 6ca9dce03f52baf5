import { ASSUMPTIONS } from "../../src/stratix10/assumptions.js";
import { CATALOGUE } from "../../src/support/diagnostics/catalogue/index.js";

export const diagnostics = {
  page: "docs/diagnostics.md",
  rows: () => [
    ["Code", "Severity", "Meaning"],
    ...Object.entries(CATALOGUE).map(([code, { severity, meaning }]) => [
      `\`${code}\``,
      severity,
      meaning,
    ]),
  ],
};

export const assumptions = {
  page: "docs/hardware-assumptions.md",
  rows: () => [
    ["Id", "Assumption", "Grade", "Evidence"],
    ...ASSUMPTIONS.map(({ id, statement, grade, evidence }) => [
      `\`${id}\``,
      statement,
      grade,
      evidence,
    ]),
  ],
};
