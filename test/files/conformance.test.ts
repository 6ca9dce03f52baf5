import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readCoefficients } from "../../src/files/coefficients/read.js";
import { refusal } from "../support/diagnostics.js";
import { conformanceFolder } from "../support/environment.js";

const root = conformanceFolder();
const pathOf = (name) => join(root ?? "", "coefficients", name);
const expected = root ? JSON.parse(readFileSync(pathOf("expected.json"), "utf8")) : {};
const readable = Object.entries(expected).filter(([, entry]) => entry.expect === "read");

/** JSON keeps no sign on an integer zero. */
const unsignedZeros = (banks) => JSON.parse(JSON.stringify(banks));

describe.runIf(root)("coefficient files from public projects", () => {
  it.each(readable)("reads %s", (name, { needs: { inferable, ...options }, banks, values }) => {
    const right = unsignedZeros(banks === 1 ? [values] : values);
    expect(unsignedZeros(readCoefficients(pathOf(name), options).banks)).toEqual(right);
    if (inferable) expect(readCoefficients(pathOf(name)).banks).toEqual(right);
    if (inferable === false) {
      expect(refusal(() => readCoefficients(pathOf(name))).hint).toContain("encoding");
    }
  });

  it.each([
    ["coe_bad_fullwidth_commas.coe", 2, /full-width.*fractions under radix 16/],
    ["coe_bad_radix32.coe", 1, /radix is "32"/],
  ])("refuses %s with its cause", (name, line, cause) => {
    const { message, location } = refusal(() => readCoefficients(pathOf(name)));
    expect(message).toMatch(cause);
    expect(location).toEqual({ file: pathOf(name), line });
  });

  it("gives an IIR .fcf as sections and no banks", () => {
    const { sos, scale } = expected["fcf_iir_sos.fcf"];
    expect(readCoefficients(pathOf("fcf_iir_sos.fcf"))).toMatchObject({
      banks: [],
      sections: [sos[0].map((value, i) => (i < 3 ? value * scale[0] : value))],
    });
  });

  it("gives MATLAB's IIR header as three Butterworth sections of unit gain", () => {
    const { banks, sections } = readCoefficients(pathOf("c_matlab_iir_sections.h"));
    expect(banks).toEqual([]);
    expect(sections).toHaveLength(3);
    for (const [b0, b1, b2, a0, a1, a2] of sections) {
      expect((b0 + b1 + b2) / (a0 + a1 + a2)).toBeCloseTo(1, 6);
    }
  });

  it("loses no tap to a missing comma", () => {
    const [taps] = readCoefficients(pathOf("coe_dec_missing_comma.coe")).banks;
    expect([taps.length, taps.reduce((sum, tap) => sum + tap)]).toEqual([47, 262127]);
  });
});
