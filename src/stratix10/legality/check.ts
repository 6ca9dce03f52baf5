import type { Module } from "../../netlist/netlist.js";
import type { Diagnostic } from "../../support/diagnostics/diagnostic.js";
import { CLEAR_RULES } from "./clears.js";
import { checkColumns } from "./columns.js";
import { FEATURE_RULES, MODE_RULES } from "./fixed-features.js";
import { REGISTER_RULES } from "./fixed-registers.js";
import { WIDTH_RULES } from "./fixed-widths.js";
import { FLOAT_RULES } from "./float.js";
import { applyRules } from "./rule.js";
import { surveyBlocks, type PlacedBlock } from "./survey.js";
import { traceCascades } from "./wiring.js";

const FIXED_RULES = [...FEATURE_RULES, ...WIDTH_RULES, ...REGISTER_RULES, ...CLEAR_RULES];

function checkBlock(block: PlacedBlock): Diagnostic[] {
  if (block.kind === "float") return applyRules(block, [...FLOAT_RULES, ...CLEAR_RULES]);
  const outsideMode = applyRules(block, MODE_RULES);
  return outsideMode.length > 0 ? outsideMode : applyRules(block, FIXED_RULES);
}

/** One line of a design can make thousands of blocks. A hint tells the rules of one code apart. */
function oncePerLine(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const firsts = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics) {
    const { code, hint, location } = diagnostic;
    const key = JSON.stringify([code, hint, location?.file, location?.line]);
    if (!firsts.has(key)) firsts.set(key, diagnostic);
  }
  return [...firsts.values()];
}

/** What Stratix 10 forbids in a design's DSP blocks, as errors, and what is unconfirmed, as warnings. */
export function checkBlocks(top: Module): Diagnostic[] {
  const survey = surveyBlocks(top);
  const { links, faults } = traceCascades(survey);
  return oncePerLine([
    ...survey.blocks.flatMap(checkBlock),
    ...(faults.length > 0 ? faults : checkColumns(links)),
  ]);
}
