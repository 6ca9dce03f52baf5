import {
  circuit,
  design,
  elaborate,
  estimate,
  fir,
  requantize,
  sint,
  systolic,
  uint,
} from "tapline";
import { describe, expect, it } from "vitest";
import { DEVICES, findDevice } from "../../src/stratix10/devices.js";
import { refusal } from "../support/diagnostics.js";

const estimateOf = (types, body, device = undefined) =>
  estimate(
    elaborate(
      circuit("c", (m) => {
        const inputs = types.map((type) => m.input(type));
        return {
          inputs: { ...inputs },
          outputs: Object.fromEntries([body(m, ...inputs)].flat().map((y, n) => [`y${n}`, y])),
        };
      }),
    ),
    device,
  );

describe("the device table", () => {
  // UG-S10-DSP, Table 3: the lines, their blocks, and their independent 18 x 19 multipliers.
  const TABLE_3 = [
    ["GX 400,SX 400,TX 400", 648, 1296],
    ["GX 650,SX 650", 1152, 2304],
    ["GX 850,SX 850,TX 850", 2016, 4032],
    ["GX 1100,SX 1100,TX 1100,DX 1100", 2592, 5184],
    ["GX 1650,SX 1650", 3145, 6290],
    ["GX 1660,TX 1650,MX 1650", 3326, 6652],
    ["GX 2100,SX 2100", 3744, 7488],
    ["GX 2110,TX 2100,MX 2100,DX 2100", 3960, 7920],
    ["GX 2500,SX 2500,TX 2500", 5011, 10022],
    ["GX 2800,SX 2800,TX 2800,DX 2800", 5760, 11520],
  ].flatMap(([lines, blocks, narrow]) => lines.split(",").map((line) => [line, blocks, narrow]));

  it("has the guide's 30 lines", () => {
    expect(DEVICES.map(({ line }) => line).sort()).toEqual(TABLE_3.map(([line]) => line).sort());
  });

  // Every other column of the table is one operator to a block.
  it.each(TABLE_3)("gives the multipliers of the %s", (line, blocks, narrow) => {
    const { dspBlocks, multipliers } = estimateOf([sint(4)], (_, x) => x, line);
    expect([
      dspBlocks.available,
      ...Object.values(multipliers).map(({ available }) => available),
    ]).toEqual([blocks, narrow, blocks, blocks]);
  });

  it.each([
    ["gx2800", "GX 2800"],
    ["Stratix 10 sx-400", "SX 400"],
    ["1SG165HN1F43E1VG", "GX 1650"],
    ["1st165", "TX 1650"],
    ["1SM21CHU2F53E1VG", "MX 2100"],
  ])("reads %s", (name, line) => {
    expect(findDevice(name).line).toBe(line);
  });

  it("keeps a whole ordering code, and invents none for a part of one", () => {
    expect(
      ["1sg280lu2f50e2vg", "1SG280LU2", "GX 1650"].map((name) => findDevice(name).partNumber),
    ).toEqual(["1SG280LU2F50E2VG", undefined, undefined]);
  });

  it("suggests the nearest name", () => {
    expect(refusal(() => findDevice("gx280")).hint).toContain('Did you mean "GX 2800"?');
  });

  it("gives no ALM figure for a DX line", () => {
    expect(estimateOf([sint(4)], (_, x) => x.reg(), "DX 2800")).toMatchObject({
      fits: true,
      alms: { available: null },
    });
  });
});

describe("an estimate", () => {
  it("gives blocks both as placed and as needed after merging", () => {
    const { dspBlocks, multipliers } = estimateOf(
      Array(6).fill(sint(16)),
      (_, a, b, c, d, e, f) => [a.mul(b), c.mul(d), e.mul(f)],
    );
    expect([dspBlocks.placed, dspBlocks.needed, multipliers["18x19"].used]).toEqual([3, 2, 3]);
  });

  it("counts only the register bits that something reads", () => {
    expect(estimateOf([uint(32)], (_, x) => x.delay(3).bits(15, 8)).registers.used).toBe(24);
  });

  it("puts short memories in MLABs and long ones in M20Ks", () => {
    const ram = (bits) =>
      estimateOf([uint(bits), uint(bits), uint(40)], (m, address, read, data) =>
        m.memory(uint(40), { write: { address, data } }).read(read).reg(),
      );
    expect([5, 12].map(ram).map(({ mlabs, m20ks }) => [mlabs.used, m20ks.used])).toEqual([
      [2, 0],
      [0, 8],
    ]);
  });

  it.each([
    [
      "an adder-subtractor as one adder",
      (m, a, b, s) => m.mux(s, a.sub(b), a.add(b)).wrap(uint(32)),
      16,
    ],
    ["a carry in as nothing", (_, a, b, s) => a.add(b).add(s).wrap(uint(32)), 16],
    [
      "two choices in a row as one table a bit",
      (m, a, b, s) => m.mux(s, 5, m.mux(a.bit(0), a, b)),
      16,
    ],
    ["a choice that drives only an output", (m, a, _, s) => m.mux(s, 0, a), 16],
    [
      "two registers with their adder, and a third apart",
      (_, a, b) => a.add(b).wrap(uint(32)).delay(3),
      24,
    ],
  ])("counts %s", (_, body, alms) => {
    expect(estimateOf([uint(32), uint(32), uint(1)], body).alms.used).toBe(alms);
  });

  it("breaks a chain down by stage", () => {
    const chain = fir(systolic, { taps: 5 }).chain(
      requantize(sint(16)),
      fir(systolic, { coefficients: [1, 3] }).named("last"),
    );
    const { stages, latency, dspBlocks } = estimate(
      elaborate(design("d", { input: sint(16) }, chain)),
    );
    expect(stages.map(({ name, dspBlocks, gain }) => [name, dspBlocks, gain])).toEqual([
      ["fir", 3, null],
      ["requantize", 0, 1],
      ["last", 1, 4],
    ]);
    expect([latency, dspBlocks.placed]).toEqual([
      stages.reduce((sum, stage) => sum + stage.latency, 0),
      4,
    ]);
  });

  it("refuses a design that was not elaborated", () => {
    expect(
      refusal(() => estimate(design("d", { input: sint(4) }, requantize(sint(2))))).hint,
    ).toContain("elaborate(design)");
  });
});
