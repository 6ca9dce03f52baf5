import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { circuit } from "../../dsl/circuit.js";
import { dotProduct } from "../../dsl/cores/composites/dot-product.js";
import { delay } from "../../dsl/filters/delay.js";
import { systolic } from "../../dsl/filters/fir/architectures.js";
import { fir } from "../../dsl/filters/fir/fir.js";
import { requantize } from "../../dsl/filters/requantize.js";
import { design } from "../../dsl/streams/design.js";
import { sfix, sint } from "../../dsl/types.js";
import { toPdf, toPng } from "../../src/drawing/export.js";
import { elaborate, elaborateUnpacked } from "../../src/elaborate.js";
import { holdings } from "../../src/schematic/diagram/diagram.js";
import { sheetBounds, type Sheet } from "../../src/schematic/figure/sheet.js";
import { drawFigure, drawSchematic } from "../../src/schematic/schematic.js";
import { DesignError } from "../../src/support/diagnostics/diagnostic.js";
import { at, present } from "../../src/support/invariant.js";
import { times } from "../../src/support/lists.js";
import { ALL } from "../support/environment.js";
import { BLOCKS } from "./blocks.js";
import { divider, FILTERS, HOSTILE, hostile, longFilter, receiver, unrelated } from "./designs.js";
import { faultsOf, partsOf, wiresOf } from "./geometry.js";

const titles = (sheet: Sheet, shape: string) =>
  partsOf(sheet)
    .filter((part) => part.shape === shape)
    .map(({ title }) => title);

/** The visible texts of an SVG, as an XML parser reads them. */
function textsOf(svg: string) {
  const script = [
    "import json, sys, xml.etree.ElementTree as tree",
    "root = tree.fromstring(sys.stdin.buffer.read())",
    "print(json.dumps([''.join(t.itertext()) for t in root.iter('{http://www.w3.org/2000/svg}text')]))",
  ];
  return JSON.parse(
    String(execFileSync("python3", ["-c", script.join("\n")], { input: svg })),
  ) as string[];
}

describe("faults that users of other tools reported", () => {
  test("a 16-tap systolic filter has separate nets, clear blocks, and no clock or reset", async () => {
    const netlist = elaborate(longFilter(16));
    const { sheet } = await drawFigure(netlist);
    expect(faultsOf(sheet)).toEqual([]);
    const count = (kind: string) => wiresOf(sheet).filter(({ link }) => link.kind === kind).length;
    expect([count("chain"), count("scan")]).toEqual([3, 3]);
    expect(titles(sheet, "run")).toEqual(["× 5"]);
    const svg = await drawSchematic(netlist);
    expect(svg).not.toMatch(/>(clk|rst|ena|clr)\d?</);
    expect(svg).toMatch(/>adder chain<[^]*>scan path</);
  });

  test.runIf(ALL)("1,024 taps collapse to a picture", async () => {
    const { sheet } = await drawFigure(elaborate(longFilter(1024)));
    expect(faultsOf(sheet)).toEqual([]);
    expect(titles(sheet, "block")).toHaveLength(3);
    expect(titles(sheet, "run")).toEqual(["× 509"]);
    expect(sheetBounds(sheet).width).toBeLessThan(1400);
  });

  test("wires between two opened filters run from pin to pin", async () => {
    const stage = (taps: number) => fir(systolic, { coefficients: unrelated(taps) });
    const { sheet } = await drawFigure(
      elaborate(design("two", { input: sint(6) }, stage(4).chain(stage(6)))),
    );
    expect(sheet.symbols.filter(({ glyph }) => glyph.inner).map(({ part }) => part.title)).toEqual([
      "fir",
      "fir_2",
    ]);
    expect(faultsOf(sheet)).toEqual([]);

    // Following touching ends, and crossing each frame by its own wires, leads from block to block.
    const wires = wiresOf(sheet);
    const after = ({ points }: (typeof wires)[number]) => {
      const end = at(points, -1);
      return present(wires.find(({ points: [p] }) => Math.hypot(p.x - end.x, p.y - end.y) < 0.05));
    };
    const leaving = present(
      wires.find(
        ({ link, frames }) => frames[0]?.title === "fir" && link.to.part.shape === "output",
      ),
    );
    const arriving = after(after(leaving));
    expect([leaving.link.from.pin, arriving.frames[0].title]).toEqual(["resulta", "fir_2"]);
    expect(arriving.link.to.part.shape).toMatch(/block|line/);
  });
});

describe("what is drawn", () => {
  test("the stages, each with its types, rate and blocks", async () => {
    const { sheet } = await drawFigure(elaborate(FILTERS.specified()), { depth: "stages" });
    expect(partsOf(sheet).map(({ title }) => title)).toEqual([
      "in_data",
      "fir",
      "requantize",
      "out_data",
    ]);
    expect(partsOf(sheet)[1].lines.slice(1)).toEqual([
      expect.stringMatching(/^s16\.15 → s\d+\.\d+$/),
      "↓2 to 50 MS/s",
      expect.stringMatching(/^\d DSP blocks$/),
    ]);
  });

  test("each tap of a direct filter, at its own delay and beside its own coefficient", async () => {
    const { sheet } = await drawFigure(elaborate(FILTERS.direct()));
    const drawn = partsOf(sheet)
      .filter(({ shape }) => shape === "block")
      .flatMap(({ tags, lines }) => {
        const coefficients = at(lines, -1).replace("coef", "").split(",").map(Number);
        return ["ay", "by"].flatMap((pin, n) =>
          tags.has(pin) ? [[tags.get(pin)?.power, coefficients[n]]] : [],
        );
      });
    expect(drawn).toEqual(unrelated(7).map((tap, delay) => [delay === 0 ? "0" : `−${delay}`, tap]));
  });

  test("no counter and no handshake", async () => {
    const { sheet } = await drawFigure(elaborate(FILTERS.stalling()));
    expect(partsOf(sheet).map(({ title }) => title)).toEqual([
      "in_data",
      "requantize",
      "RAM",
      "out_data",
    ]);
  });

  test("inside a block, the registers that are on and no others", async () => {
    const { sheet } = await drawFigure(elaborate(BLOCKS.m27x27()), { depth: "inside" });
    const parts = partsOf(sheet);
    const registers = parts.filter(({ shape }) => shape === "delay").map(({ name }) => name);
    expect(registers.sort()).toEqual(["ay", "az", "coefsela", "output"]);
    expect(titles(sheet, "adder").sort()).toEqual(["±", "−"]);
    expect(titles(sheet, "multiplier")).toHaveLength(1);
    expect(parts.find(({ title }) => title === "coefficients")?.lines.slice(0, 2)).toEqual([
      "1000",
      "−77",
    ]);
  });

  test("a multiplier whose stored coefficient is 1", async () => {
    const filter = design(
      "unit",
      { input: sfix(16, 15) },
      fir(systolic, { coefficients: [1, 77] }),
    );
    const { sheet } = await drawFigure(elaborate(filter), { block: 0 });
    expect(titles(sheet, "multiplier")).toHaveLength(2);
    expect(
      partsOf(sheet)
        .filter(({ title }) => title === "coefficient")
        .flatMap(({ lines }) => lines),
    ).toEqual(["1", "77"]);
  });

  test.runIf(ALL)("a long regular circuit, as a run that accounts for every adder", async () => {
    const { sheet } = await drawFigure(elaborate(divider(64)));
    expect(titles(sheet, "run")).toEqual(["× 61"]);
    expect(titles(sheet, "adder")).toHaveLength(3);
  });

  test("a long cascade of several modes, as one run", async () => {
    const { sheet } = await drawFigure(elaborate(dotProduct({ length: 16, form: "direct" })));
    expect(faultsOf(sheet)).toEqual([]);
    expect(titles(sheet, "run")).toEqual(["× 13"]);
  });

  test("like stages that alternate with others, one by one", async () => {
    const input = sfix(8, 7);
    const steps = times(6, (n) => [delay(n + 1), requantize(input)]).flat();
    const { sheet } = await drawFigure(
      elaborate(design("turns", { input }, steps[0].chain(...steps.slice(1)))),
      { depth: "stages" },
    );
    expect(titles(sheet, "instance")).toHaveLength(12);
  });

  test.runIf(ALL)("10,000 cells in a row, and 200 ports", async () => {
    const deep = circuit("deep", (m) => {
      const inputs = times(200, () => m.input(sint(8)));
      const end = times(3400, (n) => inputs[n % 200]).reduce((sum, x) =>
        sum.add(x).wrap(sint(8)).reg(),
      );
      return { inputs: Object.fromEntries(inputs.map((x, n) => [`x${n}`, x])), outputs: { end } };
    });
    const { sheet } = await drawFigure(elaborateUnpacked(deep));
    expect(faultsOf(sheet)).toEqual([]);
    expect(partsOf(sheet).length).toBeLessThan(50);
    expect(partsOf(sheet).reduce((sum, part) => sum + (holdings(part).get("adder") ?? 0), 0)).toBe(
      3399,
    );
  });

  test("circuits that hold next to nothing", async () => {
    const constant = circuit("constant", (m) => ({ inputs: {}, outputs: { five: m.constant(5) } }));
    const ring = circuit("ring", (m) => ({
      inputs: {},
      outputs: { q: m.state(sint(4), (q) => q.reg(), { resetValue: 3 }) },
    }));
    expect(textsOf(await drawSchematic(elaborate(constant)))).toEqual(
      expect.arrayContaining(["five", "5"]),
    );
    const { sheet } = await drawFigure(elaborate(ring));
    expect(faultsOf(sheet)).toEqual([]);
    expect(wiresOf(sheet).filter(({ link }) => link.to.part.shape === "delay")).toHaveLength(1);
  });
});

describe("the file", () => {
  test("is the same each time, says who wrote it, and names no folder", async () => {
    const svg = await drawSchematic(elaborate(receiver()));
    expect(await drawSchematic(elaborate(receiver()))).toBe(svg);
    expect(svg.slice(0, 100)).toContain("Written by Tapline");
    expect(svg).toMatch(/\ndesigns\.ts:\d+</);
    expect(svg).not.toContain("test/schematic");
  });

  test("keeps hostile names as text", async () => {
    const svg = await drawSchematic(elaborate(hostile()));
    expect(svg).not.toMatch(/<script|<img/);
    expect(textsOf(svg)).toEqual(expect.arrayContaining([HOSTILE, `${HOSTILE}_2`]));
    const control = circuit("a\u0000b\ud800", (m) => ({
      inputs: {},
      outputs: { ["\u0007"]: m.constant(1) },
    }));
    expect(textsOf(await drawSchematic(elaborate(control)))).toContain("a\uFFFDb\uFFFD");
  });

  test.runIf(ALL)(
    "converts to a PNG of twice its size, and to a PDF that is the same each time",
    async () => {
      const svg = await drawSchematic(elaborate(longFilter(5)));
      const [width, height] = /viewBox="0 0 (\d+) (\d+)"/.exec(svg)?.slice(1).map(Number) ?? [];
      const png = Buffer.from(await toPng(svg));
      expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
        "PNG",
        2 * width,
        2 * height,
      ]);
      const textless = await toPng(svg.replace(/<text.*?<\/text>/g, ""));
      expect(png.length).toBeGreaterThan(1.5 * textless.length);

      const pdf = Buffer.from(await toPdf(svg));
      expect(pdf.toString("latin1")).toMatch(
        new RegExp(`^%PDF[^]*MediaBox \\[0 0 ${width} ${height}\\][^]*DejaVu`),
      );
      expect(pdf.equals(await toPdf(svg))).toBe(true);
    },
  );
});

describe("choosing what to draw", () => {
  test("a module by its name, and a block by its name or position", async () => {
    const netlist = elaborate(receiver());
    const title = async (options: object) => (await drawFigure(netlist, options)).title;
    expect(await title({ module: "fir_2" })).toBe("fir_2");
    expect(await title({ module: "fir_2", block: "chain0_dsp3" })).toBe("fir_2 / chain0_dsp3");
    expect(await title({ module: "fir_2", block: "3" })).toBe("fir_2 / chain0_dsp3");
  });

  test.each([
    [{ module: "requantise" }, 'The design has no module "requantise". Did you mean "requantize"?'],
    [{ block: "chain0dsp1" }, 'has no DSP block "chain0dsp1". Did you mean "chain0_dsp1"?'],
    [{ module: "fir_2", block: 8 }, "Give a position from 0 to 7, or a name."],
    [{ module: "requantize", depth: "inside" }, '"requantize" has no DSP block to look inside.'],
    [{ depth: "block" }, 'Did you mean "blocks"?'],
    [{ depth: "stages", block: 0 }, "A block cannot be chosen at the depth stages."],
  ])("%j is refused", async (options, message) => {
    const drawing = drawSchematic(elaborate(receiver()), options as object);
    await expect(drawing).rejects.toThrow(DesignError);
    await expect(drawing).rejects.toThrow(message);
  });
});
