import { truncateSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { readCoefficients } from "../../src/files/coefficients/read.js";
import { writeCoefficients } from "../../src/files/coefficients/write.js";
import { LIMITS } from "../../src/support/limits.js";
import { refusal } from "../support/diagnostics.js";
import { ALL, scratchFolder } from "../support/environment.js";
import { Random } from "../support/random.js";
import { COLUMN, FAULTS, fileWith, SPELLINGS, survivesDamage } from "./support.js";

const read = (data, options = {}) => readCoefficients(fileWith(data), options);
const bits = (tap, width, radix) =>
  BigInt.asUintN(width, BigInt(tap))
    .toString(radix)
    .padStart(Math.ceil(width / Math.log2(radix)), "0");

function hexRecord(address, type, data) {
  const bytes = [data.length, address >> 8, address & 255, type, ...data];
  return `:${Buffer.from([...bytes, -bytes.reduce((a, b) => a + b)]).toString("hex")}`;
}

function npy(taps) {
  const header = `{'descr': '<f8', 'fortran_order': False, 'shape': (${taps.length},), }`.padEnd(
    118,
  );
  return Buffer.concat([
    Buffer.from(`\x93NUMPY\x01\0\x76\0${header}`, "latin1"),
    Buffer.from(Float64Array.from(taps).buffer),
  ]);
}

/** A format's name, a writer of integer taps of some width, and whether the file omits the width. */
const WRITERS = [
  ["table", (taps) => taps.join(", ")],
  ["table", (taps) => `h = [${taps.join("\n")}];`],
  ["xilinx-coe", (taps) => `; 1, 2\nradix = 10;\ncoefdata = ${taps.join(",\n")};\n`],
  [
    "xilinx-coe",
    (taps, w) => `Radix=16; Coefficient_Width=${w};\nCoefData=${taps.map((t) => bits(t, w, 16))};`,
  ],
  ["xilinx-coe", (taps, w) => `radix=2;\ncoefdata=${taps.map((t) => bits(t, w, 2))};`],
  [
    "matlab-fcf",
    (taps) => `% Filter Length : ${taps.length}\nNumerator:  \n${taps.join("  \n")}\n`,
  ],
  [
    "matlab-fcf",
    (taps, w) =>
      `% Coefficient Format: Hexadecimal\n% Numerator : s${w},3\nNumerator:\n${taps.map((t) => bits(t, w, 16)).join("\n")}`,
  ],
  ["gnuradio-csv", (taps) => `restype,fir\nfs,8000.0\nntaps,${taps.length}\ntaps,${taps}\n`],
  [
    "c-header",
    (taps) =>
      `#define N ${taps.length}\n/* 1, {2} */\nstatic const long h[N] = {\n${taps.join("L,\n")} };`,
  ],
  [
    "intel-mif",
    (taps, w) =>
      `DEPTH=${taps.length};\nWIDTH=${w};\nADDRESS_RADIX=UNS;\nDATA_RADIX=OCT;\nCONTENT BEGIN\n${taps.map((t, i) => `${i} : ${bits(t, w, 8)}; % ${t} %\n`).join("")}END;`,
  ],
  [
    "intel-hex",
    (taps, w) =>
      [
        ...taps.map((t, i) =>
          hexRecord(i, 0, Buffer.from(bits(t, 8 * Math.ceil(w / 8), 16), "hex")),
        ),
        hexRecord(0, 1, []),
      ].join("\n"),
    true,
  ],
  ["readmem", (taps, w) => `// taps\n@0\n${taps.map((t) => bits(t, w, 16)).join(" ")}`, true],
  ["adi-ftr", (taps) => `TX 3 GAIN 0 INT 2\n${taps.join("\n")}`],
  ["json", (taps) => JSON.stringify({ version: 1, banks: [taps] })],
  ["npy", npy],
];

describe.each(WRITERS)("%s (%#)", (format, write, bare) => {
  const optionsFor = (width) => (bare ? { radix: 16, width, encoding: "signed" } : {});

  it("reads back what was written", () => {
    const random = new Random(1);
    const folder = scratchFolder();
    for (let round = 0; round < 40; round++) {
      const width = random.integer(2, 31);
      const taps = Array.from({ length: random.integer(1, 40) }, () =>
        Number(random.word({ signed: true, width })),
      );
      const path = fileWith(write(taps, width), "taps", folder);
      expect(readCoefficients(path, optionsFor(width))).toEqual({ path, format, banks: [taps] });
    }
  });

  it.skipIf(format === "npy")("reads the same as Windows saves it", () => {
    const text = `\ufeff${write([-3, 70, -3], 18).replaceAll("\n", "\r\n\r\n")}`;
    expect(read(Buffer.from(text, "utf16le"), optionsFor(18)).banks).toEqual([[-3, 70, -3]]);
  });

  it("answers damage with a result or a diagnostic", () => {
    const data = write([-3, 70, 1000, 70, -3], 18);
    expect(
      survivesDamage(data, new Random(2), (path) => readCoefficients(path, optionsFor(18))),
    ).toBeGreaterThan(0);
  });
});

describe("readCoefficients", () => {
  it.each(SPELLINGS)("reads a list with %s", (_, data) => {
    expect(read(data).banks).toEqual([COLUMN]);
  });

  it.each(["taps.txt", "taps.csv", "taps", "taps.coe"])("pays no heed to the name %s", (name) => {
    expect(readCoefficients(pathToFileURL(fileWith("1\n2\n1\n", name))).banks).toEqual([[1, 2, 1]]);
  });

  it.each([
    [
      "1 2 1\n3,4, 3, # second\n",
      {},
      [
        [1, 2, 1],
        [3, 4, 3],
      ],
    ],
    [
      "1,2,1;3,4,3",
      {},
      [
        [1, 2, 1],
        [3, 4, 3],
      ],
    ],
    [
      "[[1 2 1]\n [3 4 3]]",
      {},
      [
        [1, 2, 1],
        [3, 4, 3],
      ],
    ],
    ["1,2,1,\n3,4", { layout: "list" }, [[1, 2, 1, 3, 4]]],
    ["1,5\n2,5", { decimal: "," }, [[1.5, 2.5]]],
    [
      "1,5\n2,5",
      { decimal: ".", layout: "columns" },
      [
        [1, 2],
        [5, 5],
      ],
    ],
    ["n;h\n0;0,5\n1;1,5", { column: "h" }, [[0.5, 1.5]]],
    [",0\n0,0.5\n1,1.5", { column: 2 }, [[0.5, 1.5]]],
    [
      "[1. +2.j 3.5-4.j]",
      {},
      [
        [
          [1, 2],
          [3.5, -4],
        ],
      ],
    ],
    [
      "1 + 2i\n3\n-4e-1i",
      {},
      [
        [
          [1, 2],
          [3, 0],
          [0, -0.4],
        ],
      ],
    ],
    [
      "radix=10;coefdata=1,2,3,4;",
      { banks: 2 },
      [
        [1, 2],
        [3, 4],
      ],
    ],
    [
      "radix=10;coefdata=1,2,3,4;",
      { layout: "complex" },
      [
        [
          [1, 2],
          [3, 4],
        ],
      ],
    ],
    ["radix=16;coefficient_width=18;coefdata=fe6c9,3e6c9;", {}, [[-6455, -6455]]],
    ["0010\n0100\n", { radix: 10 }, [[10, 100]]],
    ["0010\n0100\n", { radix: 16, width: 16 }, [[16, 256]]],
    ["10\n11\n100\n", {}, [[10, 11, 100]]],
    ["ffff\n0001\n", { radix: 16, encoding: "unsigned" }, [[65535, 1]]],
    ["FFFE,\n0001,\n", { radix: 16 }, [[-2, 1]]],
    ["; width = 8\n; depth = 1\nradix=10;coefdata=1;", {}, [[1]]],
    ["0xFFFE, 0x0002", {}, [[-2, 2]]],
    ["65535\n1\n", { width: 16, encoding: "signed" }, [[-1, 1]]],
    ["3fc00000\nbf000000", { radix: 16, encoding: "float32" }, [[1.5, -0.5]]],
    [
      "const int16_t a[] = {0xFFFE, -0x10, - 3};\nfloat b[] = {1.f};",
      { column: "a" },
      [[-2, -16, -3]],
    ],
    [
      "float b[2][3] = {{1.f, 2, 1}, {3, 4, 3}};",
      {},
      [
        [1, 2, 1],
        [3, 4, 3],
      ],
    ],
    ["DEPTH=5;WIDTH=8;CONTENT BEGIN [0..4]:0; 1: FF 02; END;", {}, [[0, -1, 2, 0, 0]]],
    ['{"fs": 8000, "taps": [1, 2, 1]}', {}, [[1, 2, 1]]],
  ])("reads %j with %j", (text, options, banks) => {
    expect(read(text, options).banks).toEqual(banks);
  });

  it.each([
    ["1 2 1 1 -0.5 0.25\n", { layout: "sos" }, [[1, 2, 1, 1, -0.5, 0.25]]],
    ["Numerator:\n1\n1\nDenominator:\n1\n-0.5", {}, [[1, 1, 0, 1, -0.5, 0]]],
    [
      "SOS Matrix:\n1 2 1 1 0 0.5\n1 0 -1 1 0 0.25\nScale Values:\n0.5\n3\n2",
      {},
      [
        [0.5, 1, 0.5, 1, 0, 0.5],
        [6, 0, -6, 1, 0, 0.25],
      ],
    ],
  ])("reads the IIR filter %j", (text, options, sections) => {
    expect(read(text, options)).toMatchObject({ banks: [], sections });
  });

  it.each([
    ...FAULTS,
    ["1,2,1\n1,2\n", 2, /equally long/],
    ["1\n9007199254740993", 2, /53 bits/],
    ['{"version": 1,\n"banks": [[9007199254740993]]}', 2, /53 bits/],
    ['{"version": 2, "banks": [[1]]}', 1, /version 2/],
    ["1\nnan\n", 2, /not a finite/],
    ["0,0.5\n1,0.7\n2,0.5", 1, /option column/],
    ["0.1,0.2,0.1\n1,-0.9,0.3", 1, /denominator/],
    ["0.1 0.2 0.1 1 -0.9 0.3", 1, /IIR sections/],
    ["1,2,3,\n3,2,1\n", 1, /one list/],
    ["0010\n0100\n", 1, /radix/],
    ["ffff\n1\n2\n", 1, /radix/],
    ["ff\n1e\n2\n", 1, /radix/],
    ["FFFE,\n1000,\n", 1, /radix: 16/],
    ["radix=16;coefficient_width=12;coefdata=0ffe5;", 1, /fit in 12 bits/],
    ["3e6c9\n0001f\n", 1, /option width/],
    ["00ff\nxxxx\n", 2, /unknown bits/],
    ["@0 ffff @2 00ff", 1, /Address 1/],
    ["radix=16;coefficient_width=8;\ncoefdata=1ff0;", 2, /fit in 8 bits/],
    ["radix=10;\ncoefdata=1;2;3;", 2, /follow the semicolon/],
    ["radix=10;\ncoefdata=1,2;\n3,4;", 3, /follow the semicolon/],
    ["radix=10;\ncoefdata=1,,3;", 2, /empty/],
    ["% Filter Length : 3\nNumerator:\n1\n2", 1, /declares 3 values, but holds 2/],
    ["Numerator:\n1\nDenominator:\n1\n.5\n.2\n.1", 1, /second-order sections/],
    ["restype,fir\nntaps,3\ntaps,1,2", 2, /declares 3/],
    ["TX 3 GAIN 0 INT 2\n1,2\n3\n", 3, /equally many/],
    ["int a[] = {1};\nint b[] = {2};", 2, /column: "a"/],
    ["#if A\nint a[] = {1};\n#else\nint a[] = {2};\n#endif", 4, /preprocessor/],
    ["int a[] = {1,\n#ifdef A\n2,\n#endif\n3};", 2, /not a number/],
    ["int a[] = {Q15(0.5), 2 * 3};", 1, /not a number/],
    ["int a[3] = {1, 2};", 1, /declares 3/],
    [":0100000001FF\n:00000001FF", 1, /checksum/],
    [":0100000001FE\n", 1, /end record/],
    [
      [hexRecord(0, 0, [255, 1]), hexRecord(2, 0, [0, 1]), hexRecord(0, 1, [])].join("\n"),
      1,
      /count bytes/,
    ],
    ["DEPTH=4000000000;WIDTH=8;CONTENT BEGIN\n[0..EE000000]:0; END;", 2, /limit/],
  ])("refuses %j", (text, line, cause) => {
    const path = fileWith(text);
    const { message, hint, location } = refusal(() => readCoefficients(path));
    expect(`${message} ${hint}`).toMatch(cause);
    expect(location).toEqual({ file: path, line });
  });

  it.each([
    ["1", { widht: 8 }, /Did you mean "width"/],
    ["1", { radix: 32 }, /radix cannot be 32/],
    ["1 2", { column: 0 }, /from 1 to 2/],
    ["1 2 3", { banks: 2 }, /2 equal banks/],
    ["200", { width: 8 }, /encoding: "unsigned"/],
    ["radix=10;coefdata=1;", { radix: 16 }, /declares a radix of 10/],
    ["radix=10;coefdata=1;", { column: 1 }, /means nothing/],
  ])("refuses %j with %j", (text, options, cause) => {
    expect(() => read(text, options)).toThrow(cause);
  });

  it("looks beside the calling file, then in the working directory", () => {
    expect(refusal(() => readCoefficients("support.ts")).location.file).toBe(
      join(import.meta.dirname, "support.ts"),
    );
    expect(refusal(() => readCoefficients("LICENSE")).location.file).toBe(
      join(process.cwd(), "LICENSE"),
    );
  });

  it("names a missing file or a folder at the caller's line", () => {
    expect(refusal(() => readCoefficients("absent.coe"))).toMatchObject({
      code: "unreadable-file",
      location: { file: import.meta.filename },
    });
    expect(refusal(() => readCoefficients(scratchFolder())).hint).toMatch(/not a folder/);
  });

  it.runIf(ALL)("takes taps up to the limit, and refuses more taps or bytes", () => {
    expect(read("1\n".repeat(LIMITS.taps)).banks[0]).toHaveLength(LIMITS.taps);
    expect(refusal(() => read("1\n".repeat(LIMITS.taps + 1))).code).toBe("limit-exceeded");
    expect(() => read("1".repeat(1e7))).toThrow(/no separator/);
    const path = fileWith("1\n");
    truncateSync(path, LIMITS.fileBytes + 1);
    expect(refusal(() => readCoefficients(path)).code).toBe("limit-exceeded");
  });
});

describe.each(["taps.txt", "taps.json"])("writeCoefficients to %s", (name) => {
  it.each([
    { banks: [[1e-10, 0.1234567890123456, -0, 1e20, 5e-324]] },
    { banks: [[10, 1e21, 100000000000, 111111111111]] },
    {
      banks: [
        [1, 2],
        [3, 4],
        [5, 6],
      ],
    },
    { banks: [[1], [2]] },
    {
      banks: [
        [
          [1, -2],
          [1e-7, 3e-9],
        ],
      ],
    },
    { banks: [], sections: [[1, 2, 1, 1, -0.5, 0.25]] },
  ])("keeps %j", (contents) => {
    const path = join(scratchFolder(), name);
    writeCoefficients(path, contents);
    expect(readCoefficients(path)).toMatchObject(contents);
  });

  it("refuses unequal banks rather than trim one", () => {
    expect(() =>
      writeCoefficients(join(scratchFolder(), name), {
        banks: [
          [1, 2, 1],
          [1, 2],
        ],
      }),
    ).toThrow(/equally long/);
  });
});
