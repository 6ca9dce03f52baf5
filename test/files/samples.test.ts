import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { openSamples } from "../../src/files/samples/open.js";
import { createSampleSink } from "../../src/files/samples/sink.js";
import { storedChunks } from "../../src/files/samples/stored.js";
import { fixedType, FLOAT32 } from "../../src/netlist/types.js";
import { refusal } from "../support/diagnostics.js";
import { scratchFolder } from "../support/environment.js";
import { Random } from "../support/random.js";
import {
  COLUMN,
  FAULTS,
  fileWith,
  flatten,
  samplesIn,
  SPELLINGS,
  storedIn,
  survivesDamage,
} from "./support.js";

const signed = (width, fraction = 0) => fixedType(true, width, fraction);
const complex = (part) => ({ kind: "complex", part });

function written(name, options, stored, folder = scratchFolder()) {
  const path = join(folder, name);
  const sink = createSampleSink(path, options);
  // An odd cut, so that a write ends in mid-sample.
  sink.write(stored.slice(0, 3));
  sink.write(stored.slice(3));
  sink.commit();
  return path;
}

describe("text samples", () => {
  it.each(SPELLINGS)("read with %s", (_, data) => {
    const source = openSamples(fileWith(data));
    expect([source.channels, flatten(source.chunks())]).toEqual([1, COLUMN]);
  });

  it.each([
    ...FAULTS,
    ["1.5,2\n3\n", 2, /2 values/],
    ["1\n2 3\n", 2, /1 value/],
    ["q,i\n1.5,2", 2, /real part first/],
    ["1\n2-3\n", 2, /not a number/],
    ["1\n2e\n", 2, /not a number/],
  ])("refuse %j", (text, line, cause) => {
    const path = fileWith(text);
    const { message, hint, location } = refusal(() => samplesIn(path));
    expect(`${message} ${hint}`).toMatch(cause);
    expect(location).toEqual({ file: path, line });
  });

  it.each([
    ["1.5,2\n3,4", {}, 2, false, [1.5, 2, 3, 4]],
    ["1,5\n2,5", { complex: true }, 2, false, [1, 5, 2, 5]],
    ["1,5\n2,5", { decimal: "," }, 1, false, [1.5, 2.5]],
    ["[[1 2]\n [3 4]]", {}, 2, false, [1, 2, 3, 4]],
    ["[1 2; 3 4]", {}, 2, false, [1, 2, 3, 4]],
    [" (1+2j)\n (3-4j)\n5", {}, 1, true, [1, 2, 3, -4, 5, 0]],
    ["time,volts\n10:00,0.5\n10:01,1.5", { column: "volts" }, 1, false, [0.5, 1.5]],
  ])("read %j with %j", (text, options, channels, isComplex, values) => {
    const source = openSamples(fileWith(text), options);
    expect([source.channels, source.complex, flatten(source.chunks())]).toEqual([
      channels,
      isComplex,
      values,
    ]);
  });

  const random = new Random(3);
  const numerals = Array.from({ length: 12_000 }, () => {
    const value = (random.next() - 0.5) * 10 ** random.integer(-25, 20);
    return random.pick([
      String(value),
      value.toFixed(random.integer(0, 24)),
      value.toExponential(random.integer(0, 18)),
    ]);
  });
  it.each([
    ["lines", numerals.join("\n")],
    ["CR lines", numerals.join("\r")],
    [
      "UTF-16 lines",
      Buffer.from(`\ufeff${numerals.join("\r\n").replaceAll("-", "\u2212")}`, "utf16le"),
    ],
    ["two columns", numerals.map((text, i) => text + (i % 2 ? "\r\n" : " , ")).join("")],
    ["lines with decimal commas", numerals.join("\n").replaceAll(".", ",")],
    ["one row", numerals.join(",")],
    ["one row under a title", `volts\n${numerals.join(",")}\n`],
    ["one spaced row", numerals.join(" ")],
    ["one row with decimal commas", numerals.join("; ").replaceAll(".", ",")],
    ["one list", `[${numerals.join(", ")}]`],
  ])("give the nearest double across many blocks of %s", (_, data) => {
    const values = samplesIn(fileWith(data));
    expect(values).toHaveLength(numerals.length);
    expect(values.findIndex((value, i) => !Object.is(value, Number(numerals[i])))).toBe(-1);
  });

  it("refuse a decimal comma that first appears far down", () => {
    const { location, hint } = refusal(() =>
      samplesIn(fileWith(`${"0\r\n".repeat(50_000)}0,5\r\n`)),
    );
    expect([location.line, hint]).toEqual([50_001, expect.stringContaining('decimal: ","')]);
  });
});

describe("storedChunks", () => {
  it.each([16, 80])("rounds ties to even in %i bits", (width) => {
    const stored = storedIn(fileWith("0.25 0.75 1.25 -0.25 -0.75 0.26 -0.1"), signed(width, 1));
    expect(stored.map(String)).toEqual(["0", "2", "2", "0", "-2", "1", "0"]);
  });

  it("reads wide integers exactly", () => {
    expect(storedIn(fileWith("9007199254740993\n-1e19"), signed(65))).toEqual([
      9007199254740993n,
      -(10n ** 19n),
    ]);
  });

  it("gives float32 as bit patterns", () => {
    expect(storedIn(fileWith("1.5 -0 -inf"), FLOAT32)).toEqual([
      0x3fc00000, 0x80000000, 0xff800000,
    ]);
  });

  it("counts the misfits, names the first, and yields none of them", () => {
    const path = fileWith(
      `# top\n${"0.5\n".repeat(40_000)}1\n${"0\n".repeat(40_000)}nan\n-1\n-1.1\n`,
    );
    const seen = new Set();
    const { message, location } = refusal(() => {
      for (const chunk of storedChunks(openSamples(path), signed(8, 7)))
        chunk.forEach((value) => seen.add(value));
    });
    expect(message).toMatch(/^3 of the 80004 values .* s8.7; the first is 1, at line 40002/);
    expect([location, [...seen]]).toEqual([{ file: path, line: 40_002 }, [64]]);
  });

  it.each([
    ["0.5", signed(8, 7), { raw: true }, /whole number/],
    ["0.5", signed(80, 7), { raw: true }, /whole number/],
    ["100", signed(8, 7), {}, /say raw/],
    ["-1", fixedType(false, 80), {}, /does not fit u80/],
    ["1e999999999", signed(80), {}, /does not fit/],
    ["1e39", FLOAT32, {}, /does not fit f32/],
    ["1+2j", signed(8), {}, /holds complex/],
    ["1\n2", complex(signed(8)), {}, /holds real/],
    ["1 2\n3 4", signed(8), { channels: 1 }, /has 2 channels/],
  ])("refuses %j as %j", (text, type, options, cause) => {
    expect(() => storedIn(fileWith(text), type, options)).toThrow(cause);
  });

  it("gives 16-bit PCM to an integer type as its integers, and to others as fractions", () => {
    const path = fileWith(Int16Array.of(-32768, 16384), "x.sc16");
    expect(samplesIn(path)).toEqual([-1, 0.5]);
    expect(samplesIn(path, { raw: true })).toEqual([-32768, 16384]);
    expect(storedIn(path, complex(signed(16)))).toEqual([-32768, 16384]);
    expect(storedIn(path, complex(signed(8, 7)))).toEqual([-128, 64]);
    expect(storedIn(path, complex(signed(18, 17)), { raw: true })).toEqual([-32768, 16384]);
    expect(storedIn(path, complex(signed(64, 60)))).toEqual([-(2n ** 60n), 2n ** 59n]);
    expect(() => storedIn(path, complex(signed(12)))).toThrow(/first is -32768, at sample 0/);
  });

  it("refuses I/Q that ends in mid-sample", () => {
    expect(() => openSamples(fileWith(Int16Array.of(1, 2, 3), "x.cs16"))).toThrow(/ends before/);
  });
});

describe("sample sinks", () => {
  it.each([
    ["x.txt", 120],
    ["x.npy", 53],
    ["x.wav", 31],
    ["x.cf32", 24],
    ["x.cs16", 16],
  ])("write %s so that it reads back unchanged", (name, widest) => {
    const random = new Random(4);
    const folder = scratchFolder();
    for (let round = 0; round < 150; round++) {
      const width = random.integer(2, widest);
      const part =
        name === "x.cs16"
          ? signed(width, random.pick([0, width - 1]))
          : fixedType(
              random.chance(),
              width,
              random.pick([0, width - 1, random.integer(name === "x.wav" ? 0 : -9, 70)]),
            );
      const type = name.startsWith("x.c") || random.chance() ? complex(part) : part;
      const words = Array.from({ length: 24 }, () => random.word(part));
      const stored = width > 53 ? words : Float64Array.from(words, Number);
      const raw = random.chance();
      const path = written(
        name,
        { type, raw, channels: random.pick([1, 2, 3]) },
        random.chance() ? stored : words,
        folder,
      );
      expect(storedIn(path, type, { raw })).toEqual([...stored]);
    }
  });

  it.each(["x.txt", "x.npy", "x.wav", "x.cf32"])("keep float32 in %s", (name) => {
    const bits = [0x3dcccccd, 0x80000000, 0x7f800000, 1, 0x7fc00000, 0xff7fffff];
    for (const raw of [false, true]) {
      const type = complex(FLOAT32);
      expect(
        storedIn(written(name, { type, raw }, Float64Array.from(bits)), type, { raw }),
      ).toEqual(bits);
    }
  });

  it("clear away what an interrupted run left", () => {
    const folder = scratchFolder();
    createSampleSink(join(folder, "x"), { type: signed(8) }).write([1n]);
    expect(readdirSync(folder)).toEqual([expect.stringMatching(/^\.tapline-/)]);
    written("x", { type: signed(8) }, [2n], folder);
    expect(readdirSync(folder)).toEqual(["x"]);
  });

  it("write every digit, one sample on each line", () => {
    const text = (type, stored) => readFileSync(written("x", { type }, stored), "utf8");
    expect(text(complex(signed(16, 15)), Float64Array.of(1, -32768, 0, -16384))).toBe(
      "0.000030517578125,-1\n0,-0.5\n",
    );
    expect(text(signed(53), Float64Array.of(1e9, 999_999_999, 1 - 2 ** 52))).toBe(
      "1000000000\n999999999\n-4503599627370495\n",
    );
    expect(text(signed(70, 1), [2n ** 64n + 1n])).toBe("9223372036854775808.5\n");
  });

  it.each([
    ["x.cs16", complex(signed(18, 15)), 32768n],
    ["x.cs16", complex(signed(18)), -32769n],
    ["x.cf32", complex(signed(30)), 2n ** 24n + 1n],
    ["x.wav", signed(40), 2n ** 31n],
    ["x.npy", signed(70), 2n ** 63n],
    ["x.npy", complex(signed(70)), 2n ** 53n + 1n],
  ])("refuse what %s cannot hold, and keep the old file", (name, type, value) => {
    const path = fileWith("old", name);
    expect(refusal(() => written(name, { type }, [0n, 0n, 0n, value], dirname(path))).code).toBe(
      "sample-does-not-fit",
    );
    expect([readdirSync(dirname(path)), readFileSync(path, "utf8")]).toEqual([[name], "old"]);
  });

  it.each(["x.txt", "x.npy", "x.wav", "x.cs16"])(
    "write a %s whose damage gives a result or a diagnostic",
    (name) => {
      const type = complex(signed(16, 15));
      const data = readFileSync(written(name, { type }, [1n, -2n, 300n, 4n, 5n, -6n]));
      for (const part of [type.part, signed(64, 15)]) {
        expect(
          survivesDamage(data, new Random(5), (path) => storedIn(path, complex(part)), name),
        ).toBeGreaterThan(0);
      }
    },
  );
});
