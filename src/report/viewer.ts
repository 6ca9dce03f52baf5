import type { Attributes } from "../drawing/markup.js";
import type { Primitive } from "../netlist/cells.js";
import type { Module } from "../netlist/netlist.js";
import type { Part } from "../schematic/diagram/diagram.js";
import type { Sheet } from "../schematic/figure/sheet.js";
import { figureSvg, type Figure } from "../schematic/figure/svg.js";
import type { Views } from "../schematic/views.js";
import { blockCount } from "../stratix10/usage.js";
import { section, tag, text } from "./html.js";
import type { Sources } from "./source.js";

/** How many drawings a page holds. Those nearest the top come first. */
const MOST_VIEWS = 80;

/** A drawing that the page can show. Its key is a path, which goes in the page's address. */
interface View {
  readonly key: string;
  readonly parent: string;
  readonly module: Module;
  readonly draw: () => Promise<Figure>;
}

/** The module that each part of a sheet, opened frames included, belongs to. */
function owners({ symbols }: Sheet, module: Module): [Part, Module][] {
  return symbols.flatMap(({ part, glyph: { inner } }): [Part, Module][] => [
    [part, module],
    ...(inner && part.cell?.kind === "instance" ? owners(inner, part.cell.module) : []),
  ]);
}

/** The drawings that can be reached from the top by opening what each of them shows. */
async function templates(top: Module, views: Views, sources: Sources): Promise<string[]> {
  const whole = { parent: "", module: top };
  const found = new Map<Module | Primitive | string, View>([
    ["blocks", { ...whole, key: "blocks", draw: () => views.blocks(top) }],
    ["stages", { ...whole, key: "stages", draw: () => views.stages(top) }],
  ]);
  const keys = new Set(["blocks", "stages"]);
  const reach = ({ cell }: Part, owner: Module): string | undefined => {
    if (cell?.kind !== "instance" && cell?.kind !== "primitive") return undefined;
    // A transform has dozens of butterflies and delays, whose symbols say enough.
    if (cell.kind === "instance" && cell.module.unit && blockCount(cell.module).placed === 0)
      return undefined;
    const subject = cell.kind === "instance" ? cell.module : cell;
    if (found.has(subject) || found.size >= MOST_VIEWS) return found.get(subject)?.key;
    let key =
      cell.kind === "instance" ? views.nameOf(cell.module) : `${views.nameOf(owner)}/${cell.name}`;
    while (keys.has(key)) key += "′";
    const parent = found.get(owner)?.key ?? "";
    keys.add(key);
    found.set(
      subject,
      cell.kind === "instance"
        ? { key, parent, module: cell.module, draw: () => views.blocks(cell.module) }
        : { key, parent, module: owner, draw: () => views.inside(owner, cell) },
    );
    return key;
  };

  const made: string[] = [];
  for (const { key, parent, module, draw } of found.values()) {
    const figure = await draw();
    const opens = new Map(
      owners(figure.sheet, module).map(([part, owner]) => [part, reach(part, owner)]),
    );
    const annotate = (part: Part): Attributes => {
      const { place, code } = part.location
        ? sources.quote(part.location)
        : { place: "", code: "" };
      const open = opens.get(part);
      const button = open === undefined ? {} : { "data-open": open, tabindex: 0, role: "button" };
      return { "data-place": place, "data-code": code, ...button };
    };
    made.push(
      tag("template", { "data-view": key, "data-parent": parent }, figureSvg(figure, annotate)),
    );
  }
  return made;
}

export async function schematicSection(
  top: Module,
  views: Views,
  sources: Sources,
): Promise<string> {
  const button = (action: string, label: string, name?: string): string =>
    tag("button", { type: "button", "data-action": action, "aria-label": name }, label);
  const toolbar = tag(
    "div",
    { class: "toolbar" },
    button("stages", "Stages"),
    button("blocks", "Blocks"),
    button("up", "↑ Up"),
    tag("span", { id: "path" }),
    button("out", "−", "Zoom out"),
    button("in", "+", "Zoom in"),
    button("fit", "Fit"),
  );
  const hint =
    "Click a stage or a DSP block to open it. Point at any symbol for its source line. Drag to pan, and Ctrl + scroll to zoom.";
  return section(
    "schematic",
    "Schematic",
    tag(
      "div",
      { class: "viewer" },
      toolbar,
      tag("div", { id: "canvas" }),
      tag("div", { id: "source" }, text("span", hint, "note"), tag("code", {})),
    ),
    text(
      "noscript",
      "The schematic needs scripts. The SVG file beside this page has the same drawing.",
    ),
    ...(await templates(top, views, sources)),
  );
}
