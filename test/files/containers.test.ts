import { spawnSync } from "node:child_process";
import { dirname, join } from "node:path";
import { deflateSync } from "node:zlib";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { readCoefficients } from "../../src/files/coefficients/read.js";
import { writeNpyHeader } from "../../src/files/npy.js";
import { openSamples } from "../../src/files/samples/open.js";
import { createSampleSink } from "../../src/files/samples/sink.js";
import { writeWavHeader } from "../../src/files/samples/wav.js";
import { fixedType } from "../../src/netlist/types.js";
import { refusal } from "../support/diagnostics.js";
import { scipyPython, scratchFolder } from "../support/environment.js";
import { Random } from "../support/random.js";
import { fileWith, flatten, samplesIn, survivesDamage } from "./support.js";

const bytesOf = (array) => Buffer.from(array.buffer);
const DOUBLE = { kind: "float", bytes: 8, littleEndian: true };
const SHORT = { kind: "signed", bytes: 2, littleEndian: true };
const TAPS = [0.25, -0.5, 0.125];
const doubles = (values) => bytesOf(Float64Array.from(values));
const npy = (values) =>
  Buffer.concat([writeNpyHeader(DOUBLE, false, [values.length]), doubles(values)]);
const zip = (members) => Buffer.from(zipSync(members, { mtime: "2020-01-01" }));

function mat(variables, pack = (element) => element) {
  const element = (type, data) =>
    Buffer.concat([
      bytesOf(Uint32Array.of(type, data.length)),
      data,
      Buffer.alloc(-data.length & 7),
    ]);
  const matrices = Object.entries(variables).map(([name, values]) =>
    element(
      14,
      Buffer.concat([
        element(6, bytesOf(Uint32Array.of(6, 0))),
        element(5, bytesOf(Int32Array.of(1, values.length))),
        element(1, Buffer.from(name)),
        element(9, doubles(values)),
      ]),
    ),
  );
  return Buffer.concat([
    Buffer.from(`${"MATLAB 5.0 MAT-file".padEnd(124)}\0\x01IM`),
    ...matrices.map(pack),
  ]);
}

function compressed(element) {
  const data = deflateSync(element);
  return Buffer.concat([bytesOf(Uint32Array.of(15, data.length)), data]);
}

function workbook(...sheets) {
  const numbers = sheets.map((_, index) => index + 1);
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="r"><sheets>${numbers.map((n) => `<sheet name="S${n}" r:id="r${n}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${numbers.map((n) => `<Relationship Id="r${n}" Target="worksheets/sheet${n}.xml"/>`).join("")}</Relationships>`,
    "xl/sharedStrings.xml":
      "<sst><si><t>Tap</t></si><si><r><t>Val</t></r><r><t>ue</t></r></si></sst>",
    ...Object.fromEntries(
      sheets.map((rows, i) => [
        `xl/worksheets/sheet${i + 1}.xml`,
        `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zip(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, Buffer.from(xml)])),
  );
}

const SHEET = [
  '<row r="1"><c r="A1" t="inlineStr"><is><t>Low-pass, third try</t></is></c></row>',
  '<row r="2"><c r="B2" t="s"><v>0</v></c><c r="C2" t="s"><v>1</v></c></row>',
  ...TAPS.map(
    (tap, k) =>
      `<row r="${k + 3}"><c r="B${k + 3}"><v>${k}</v></c><c r="C${k + 3}"><v>${tap}</v></c></row>`,
  ),
  '<row r="6"><c r="C6"><f>SUM(C3:C5)</f><v>-0.125</v></c></row>',
].join("");
const PCM = bytesOf(Int16Array.from(TAPS, (tap) => tap * 32_768));
const WAV = Buffer.concat([writeWavHeader(SHORT, 1, 8000, PCM.length), PCM]);

describe.each([
  ["npz", zip({ "fs.npy": npy([8000]), "h.npy": npy(TAPS) })],
  ["matlab-mat", mat({ fs: [8000], Num: TAPS })],
  ["matlab-mat", mat({ Num: TAPS }, compressed)],
  ["xlsx", workbook("", SHEET)],
  ["wav", WAV],
])("coefficients in %s (%#)", (format, data) => {
  it("are read", () => {
    expect(readCoefficients(fileWith(data))).toMatchObject({ format, banks: [TAPS] });
  });

  it("answer damage with a result or a diagnostic", () => {
    expect(survivesDamage(data, new Random(9), readCoefficients)).toBeGreaterThan(0);
  });
});

describe("a container of coefficients", () => {
  it.each([
    [zip({ "a.npy": npy([1, 1]), "h.npy": npy(TAPS) }), /column: "a"/, { column: "h" }],
    [mat({ a: [1, 1], h: TAPS }), /column: "a"/, { column: "h" }],
    [
      workbook("<row><c><v>1</v></c></row>", SHEET),
      /sheet: "S1"/,
      { sheet: "s2", column: "value" },
    ],
  ])("asks which of several is meant (%#)", (data, question, answer) => {
    expect(refusal(() => readCoefficients(fileWith(data))).hint).toMatch(question);
    expect(readCoefficients(fileWith(data), answer).banks).toEqual([TAPS]);
  });

  it("folds Filter Designer's scale values into its sections", () => {
    const { sections } = readCoefficients(
      fileWith(mat({ SOS: [1, 2, 1, 1, 0, 0.5], G: [0.25, 2] })),
    );
    expect(sections).toEqual([[0.5, 1, 0.5, 1, 0, 0.5]]);
  });

  it("is not unpacked beyond the limit", () => {
    const data = zip({ "h.npy": npy(Array.from({ length: 12_000 }, (_, n) => Math.sin(n))) });
    data.writeUInt32LE(2 ** 26 + 1, data.lastIndexOf("PK\x01\x02") + 24);
    expect(refusal(() => readCoefficients(fileWith(data))).code).toBe("limit-exceeded");
  });
});

describe("samples", () => {
  const sizes = bytesOf(BigUint64Array.of(0n, BigInt(PCM.length), 3n));
  const unknown = writeWavHeader(SHORT, 1, 8000);
  const rf64 = Buffer.concat([
    Buffer.from("RF64\xff\xff\xff\xffWAVEds64\x18\0\0\0", "latin1"),
    ...[sizes, unknown.subarray(12), PCM, Buffer.from("LIST\0\0\0\0")],
  ]);
  const meta = JSON.stringify({ global: { "core:datatype": "ci16_be", "core:sample_rate": 2e6 } });
  const recording = (path) => fileWith(Buffer.of(0x40, 0, 0x80, 0), "x.sigmf-data", dirname(path));

  it.each([
    ["x.wav", rf64, TAPS],
    ["x.wav", Buffer.concat([writeWavHeader(SHORT, 1, 8000, 0x7f_ff_f0_00), PCM]), TAPS],
    ["x.cu8", Buffer.of(0, 128, 192, 255), [-1, 0, 0.5, 127 / 128]],
    ["x.cs8", Buffer.of(0, 128, 192, 127), [0, -1, -0.5, 127 / 128]],
  ])("are read from %s (%#)", (name, data, values) => {
    expect(samplesIn(fileWith(data, name))).toEqual(values);
  });

  it.each(["x.cu8", "x.cs8"])("are written to %s", (name) => {
    const path = join(scratchFolder(), name);
    const sink = createSampleSink(path, { type: { kind: "complex", part: fixedType(true, 8, 7) } });
    sink.write([-128n, 127n]);
    sink.commit();
    expect(samplesIn(path, { raw: true })).toEqual([-128, 127]);
  });

  it("are read from a SigMF recording, by the name of either file", () => {
    const path = fileWith(meta, "x.sigmf-meta");
    for (const name of [recording(path), path]) {
      const source = openSamples(name);
      expect([source.complex, source.sampleRate, flatten(source.chunks())]).toEqual([
        true,
        2e6,
        [0.5, -1],
      ]);
    }
  });

  it("are read from an array that is stored column by column", () => {
    const rows = 9000;
    const header = writeNpyHeader(DOUBLE, false, [rows, 2])
      .toString("latin1")
      .replace("False", "True ");
    const values = Array.from(
      { length: 2 * rows },
      (_, i) => 2 * (i % rows) + Math.floor(i / rows),
    );
    const found = samplesIn(
      fileWith(Buffer.concat([Buffer.from(header, "latin1"), doubles(values)])),
    );
    expect([found.length, found.findIndex((value, i) => value !== i)]).toEqual([2 * rows, -1]);
  });

  it("answer damage with a result or a diagnostic", () => {
    const readRecording = (path) => samplesIn(recording(path));
    expect(survivesDamage(rf64, new Random(10), samplesIn)).toBeGreaterThan(0);
    expect(survivesDamage(meta, new Random(11), readRecording, "x.sigmf-meta")).toBeGreaterThan(0);
  });
});

const python = scipyPython();

it.runIf(python)("reads the .mat and .npz files that SciPy and NumPy write", () => {
  const folder = scratchFolder();
  const script = `import numpy as np, scipy.io as io
h = {"h": np.array([[1, -2, 1], [3, 4, 3]], dtype=np.int16), "c": np.array([1 + 2j, 0.5]), "fs": 8000, "note": "text"}
io.savemat("a.mat", h); io.savemat("b.mat", h, do_compression=True)
np.savez("c.npz", **h); np.savez_compressed("d.npz", **h)`;
  expect(spawnSync(python, ["-c", script], { cwd: folder }).status).toBe(0);
  for (const name of ["a.mat", "b.mat", "c.npz", "d.npz"]) {
    const banks = (column) => readCoefficients(join(folder, name), { column }).banks;
    expect([banks("h").join(";"), banks("c")[0].join(";")]).toEqual(["1,-2,1;3,4,3", "1,2;0.5,0"]);
  }
});
