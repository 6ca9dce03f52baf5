import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { elaborate, estimate } from "tapline";
import { expect } from "vitest";
import { synthesize } from "../estimate/yosys.js";
import { ROOT } from "../support/cli.js";
import { ALL, conformanceFolder, hasTool } from "../support/environment.js";
import { quartusDesign, quartusEntries } from "../support/quartus-designs.js";

const PAGE = "docs/estimates.md";
const error = (ours: number, theirs: number) => (ours - theirs) / theirs;
const percent = (share: number) => `${share > 0 ? "+" : ""}${Math.round(100 * share)}%`;
const beside = (ours: number, theirs: number | undefined) =>
  theirs === undefined ? ["", "", ""] : [theirs, ours, percent(error(ours, theirs))];
const meanError = (pairs: number[][]) =>
  pairs.reduce((sum, [ours, theirs]) => sum + Math.abs(error(ours, theirs)), 0) / pairs.length;

function meanRow(rows, of: (row) => (number | undefined)[][]) {
  const means = [0, 1].map((column) =>
    meanError(rows.map((row) => of(row)[column]).filter(([, theirs]) => theirs !== undefined)),
  );
  return {
    means,
    row: [
      "Mean size of the error",
      ...means.flatMap((mean) => ["", "", `${Math.round(100 * mean)}%`]),
    ],
  };
}

function accuracyRows(title: string, tool: string, rows, limit: number) {
  const { means, row } = meanRow(rows, ({ ours, theirs }) => [
    [ours.alms.used, theirs.alms],
    [ours.registers.used, theirs.registers],
  ]);
  const body = rows.map(({ name, ours, theirs }) => [
    name,
    ...beside(ours.alms.used, theirs.alms),
    ...beside(ours.registers.used, theirs.registers),
  ]);
  for (const mean of means) expect(mean).toBeLessThan(limit);
  return [
    [title, `${tool} ALMs`, "Ours", "Error", `${tool} registers`, "Ours", "Error"],
    ...body,
    row,
  ];
}

const NAMES = {
  "dot product": () => "16 products of 8 x 8 bits in logic (Stratix 10)",
  "complex multiplier": (d) =>
    `Complex 16 x 16, ${d.real_multipliers} multipliers, ${d.pipeline_stages} stages, ${d.result.startsWith("rounded") ? "rounded" : "exact"}`,
  "complex FIR": (d) =>
    `Complex FIR, ${d.structure}, ${d.lanes > 1 ? `${d.lanes} lanes` : `${d.multiplier_pipeline_stages} stages`}`,
  "complex dot product": (d) =>
    `${d.copies} x complex dot product, registers ${d.adder_tree_registers}`,
};

const conformance = conformanceFolder();

export const besideQuartus = {
  page: PAGE,
  available: ALL && conformance !== undefined,
  rows: () => {
    const entries = quartusEntries(conformance).filter(
      ({ design, alms }) => alms !== undefined && design.kind in NAMES,
    );
    const rows = entries.map((theirs) => ({
      name: NAMES[theirs.design.kind](theirs.design),
      ours: estimate(elaborate(quartusDesign(theirs))),
      theirs,
    }));
    return accuracyRows("Compiled design", "Quartus", rows, 0.4);
  },
};

export const besideYosys = {
  page: PAGE,
  available: ALL && hasTool("yosys"),
  rows: async () => {
    const rows = [];
    for (const file of readdirSync(join(ROOT, "examples"))) {
      const netlist = elaborate((await import(join(ROOT, "examples", file))).default);
      const counted = estimate(netlist);
      const ours = { ...counted, alms: { used: counted.alms.used - 10 * counted.mlabs.used } };
      rows.push({ name: parse(file).name, ours, theirs: synthesize(netlist) });
    }
    // Another version of Yosys gives other counts, so it is held only to the limit.
    const [version] = /Yosys [\d.]+/.exec(execFileSync("yosys", ["-V"], { encoding: "utf8" }));
    const table = accuracyRows("Example", "Yosys", rows, 0.4);
    return readFileSync(join(ROOT, PAGE), "utf8").includes(`${version} `) ? table : undefined;
  },
};
