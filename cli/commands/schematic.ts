import { extname } from "node:path";
import type { Command } from "commander";
import { writeFileAtomically } from "../../src/files/output.js";
import { drawSchematic } from "../../src/schematic/schematic.js";
import { isProjectFile } from "../flags.js";
import { loadNetlist, type DesignFlags } from "../load.js";
import { remark } from "../messages.js";

type View = NonNullable<Parameters<typeof drawSchematic>[1]>;

const RENDERERS: Readonly<Record<string, (svg: string) => Promise<string | Uint8Array>>> = {
  svg: (svg) => Promise.resolve(svg),
  png: async (svg) => (await import("../../src/drawing/export.js")).toPng(svg),
  pdf: async (svg) => (await import("../../src/drawing/export.js")).toPdf(svg),
};

export async function run(
  file: string,
  flags: DesignFlags & View & { readonly out?: string; readonly format?: string },
  command: Command,
): Promise<void> {
  const { out, depth, block, timing } = flags;
  const module = isProjectFile(file, flags) ? undefined : flags.module;
  const format = flags.format ?? (out === undefined ? "svg" : extname(out).slice(1).toLowerCase());
  const render = Object.hasOwn(RENDERERS, format) ? RENDERERS[format] : undefined;
  if (!render)
    command.error(
      `error: ${out ?? ""} does not end in .svg, .png or .pdf; rename it, or add --format`,
    );
  const { netlist } = await loadNetlist(file, flags);
  const picture = await render(await drawSchematic(netlist, { depth, module, block, timing }));
  if (out === undefined) process.stdout.write(picture);
  else {
    writeFileAtomically(out, picture);
    remark(`Wrote ${out}.`);
  }
}
