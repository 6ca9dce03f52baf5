import type { Diagnostic } from "../../support/diagnostics/diagnostic.js";
import { at } from "../../support/invariant.js";
import { maxOf } from "../../support/lists.js";
import { MULTIPLIERS } from "../fixed/capacity.js";
import { MODE_FACTS } from "../fixed/modes.js";
import { hasSignedOperand } from "../fixed/pins.js";
import { CHAINING_MODES, FLOAT_CASCADE_BLOCKS } from "../float/modes.js";
import { checkHeadroom } from "./headroom.js";
import { report, type Finding } from "./rule.js";
import type { PlacedBlock } from "./survey.js";
import type { Link } from "./wiring.js";

/** The runs of blocks that `links` join, each from its head. Blocks on a ring are in none. */
function runsOf(links: readonly Link[]): PlacedBlock[][] {
  const next = new Map(links.map(({ from, to }) => [from, to]));
  const fed = new Set(next.values());
  return [...next.keys()]
    .filter((block) => !fed.has(block))
    .map((head) => {
      const run = [head];
      for (let block = next.get(head); block; block = next.get(block)) run.push(block);
      return run;
    });
}

function limitOf(block: PlacedBlock): number {
  if (block.cascadeLimit !== undefined) return block.cascadeLimit;
  if (block.kind === "float") return FLOAT_CASCADE_BLOCKS;
  return MULTIPLIERS[MODE_FACTS[block.config.operation_mode].size].cascadeBlocks;
}

function checkLength(column: readonly PlacedBlock[]): Diagnostic[] {
  const limit = maxOf(column, limitOf);
  if (column.length <= limit) return [];
  return [
    report(at(column, limit), {
      code: "cascade-too-long",
      message: `This cascade has ${column.length} blocks, above the limit of ${limit}. How many Quartus can place in a column is not known.`,
      hint: "Break the cascade with a sum in the fabric, or raise cascadeLimit.",
    }),
  ];
}

function unconfirmed(message: string, hint: string): Finding {
  return { code: "unconfirmed-configuration", message, hint };
}

/** What is not known about the word that one block chains into the next. */
function chainDoubt({ from, to }: Link): Finding | undefined {
  const mode = from.config.operation_mode;
  if (from.kind === "float" || to.kind === "float") {
    if (CHAINING_MODES.some((chaining) => chaining === mode)) return undefined;
    return unconfirmed(
      `The timing of chainout in ${mode} is not known. It is taken to be that of resulta.`,
      "Start the chain with sp_mult_add, and tie its ax to -0.",
    );
  }
  if (from.config.output_clock === "none") {
    return unconfirmed(
      `This block drives a chain with output_clock = "none", which Quartus's rule LNT-50007 flags.`,
      "Register the output of each block in a chain.",
    );
  }
  if (mode !== "m18x18_systolic") return undefined;
  if (to.config.operation_mode !== mode) {
    return unconfirmed(
      `${to.config.operation_mode} reads all of chainin, but only its low 44 bits are known when they come from ${mode}.`,
      "Use one mode along the chain.",
    );
  }
  if (hasSignedOperand(from.config) === hasSignedOperand(to.config)) return undefined;
  return unconfirmed(
    "How a systolic chain extends its sum between signed and unsigned blocks is not known.",
    "Make the operands signed in every block of the chain.",
  );
}

/** Judges whole cascades. No block may have two neighbours on one side. */
export function checkColumns(links: readonly Link[]): Diagnostic[] {
  const columns = runsOf(links);
  const placed = new Set(columns.flat());
  const onRing = links.find(({ from }) => !placed.has(from));
  if (onRing) {
    return [
      report(onRing.to, {
        code: "cascade-wiring",
        message: "This cascade closes into a ring, but its wires run one way along a column.",
        hint: "Close the loop through the fabric, from resulta, or use the accumulator.",
      }),
    ];
  }
  const chains = links.filter(({ bus }) => bus === "chain");
  return [
    ...columns.flatMap(checkLength),
    ...chains.flatMap((link) => {
      const doubt = chainDoubt(link);
      return doubt ? report(link.from, doubt) : [];
    }),
    ...runsOf(chains).flatMap((run) =>
      checkHeadroom(run.filter((block) => block.kind === "fixed")),
    ),
  ];
}
