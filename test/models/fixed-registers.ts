import { clocked, each, mac, type Scenario } from "./scenario.js";

const PRODUCT = { operation_mode: "m27x27", ...clocked("ax ay_scan_in output") };
const SIX = { ax: 2n, ay: 3n };

const clears: Scenario = {
  name: "aclr acts at once, sclr only with its enable, and none never",
  blocks: ["aclr", "sclr", "none"].map((type) =>
    mac(`ena clr ax ay resulta=${type}`, { ...PRODUCT, clear_type: type }),
  ),
  steps: [
    { drive: SIX },
    { drive: SIX },
    { drive: { ...SIX, clr: 0b10n, ena: 0n }, expect: { aclr: 0n, sclr: 6n, none: 6n } },
    { drive: { ...SIX, clr: 0b10n }, expect: { aclr: 0n, sclr: 6n, none: 6n } },
    { drive: SIX, expect: { aclr: 0n, sclr: 0n, none: 6n } },
    // clr[1] left the input registers alone, and clr[0] leaves the output alone.
    { drive: { ...SIX, clr: 0b01n }, expect: { aclr: 6n, sclr: 6n, none: 6n } },
    { drive: SIX, expect: { aclr: 0n, sclr: 6n, none: 6n } },
    { drive: SIX, expect: { aclr: 0n, sclr: 0n, none: 6n } },
    { drive: SIX, expect: { aclr: 6n, sclr: 6n, none: 6n } },
  ],
};

const openEnable: Scenario = {
  name: "an open ena is high",
  blocks: [mac("ax ay resulta", PRODUCT)],
  steps: [{ drive: SIX }, { drive: SIX }, { drive: SIX, expect: { resulta: 6n } }],
};

const clocks: Scenario = {
  name: "each register follows its own clock and enable",
  blocks: [
    mac("ena ax ay resulta", { ...PRODUCT, ...clocked("ay_scan_in", 1), ...clocked("output", 2) }),
  ],
  steps: [
    { drive: SIX, tick: 0b011 },
    { drive: { ax: 5n, ay: 7n }, tick: 0b101, expect: { resulta: "x" } },
    { drive: { ax: 9n, ay: 7n, ena: 0b110n }, expect: { resulta: 6n } },
    { drive: { ena: 0b011n }, tick: 0b100, expect: { resulta: 15n } },
    { drive: {}, tick: 0b100, expect: { resulta: 15n } },
    { drive: {}, expect: { resulta: 35n } },
  ],
};

const clearedSelector: Scenario = {
  name: "a cleared selector picks coefficient 0",
  blocks: [
    mac("ena clr ay by coefsela coefselb resulta", {
      operation_mode: "m18x18_sumof2",
      clear_type: "sclr",
      ...each("operand_source_max operand_source_mbx", "coef"),
      ...{ coef_a_0: 1, coef_a_5: 20, coef_b_0: 300, coef_b_7: 4000 },
      ...clocked("coef_sel_a coef_sel_b"),
    }),
  ],
  steps: [
    { drive: { coefsela: 5n, coefselb: 7n } },
    { drive: { ay: 1n, by: 2n, coefsela: 5n, clr: 0b01n }, expect: { resulta: 8020n } },
    { drive: { ay: 1n, by: 2n }, expect: { resulta: 601n } },
  ],
};

const UNUSED = { az: "x", bx: "x", by: "x", scanin: "x", chainin: "x", coefsela: "x" } as const;

const unknowns: Scenario = {
  name: "unknowns come from power-up and used inputs, and from nowhere else",
  blocks: [mac(`ena ax ay accumulate resulta ${Object.keys(UNUSED).join(" ")}`, PRODUCT)],
  steps: [
    { drive: { ...UNUSED, ...SIX }, expect: { resulta: "x" } },
    { drive: { ...UNUSED, ...SIX }, expect: { resulta: "x" } },
    { drive: { ...UNUSED, ...SIX, ax: "x", accumulate: 1n }, expect: { resulta: 6n } },
    { drive: { ...UNUSED, ...SIX }, expect: { resulta: 12n } },
    { drive: { ...UNUSED, ...SIX }, expect: { resulta: "x" } },
    { drive: { ...UNUSED, ...SIX, accumulate: "x" }, expect: { resulta: 6n } },
    { drive: UNUSED, expect: { resulta: "x" } },
  ],
};

const defaults: Scenario = {
  name: "omitted parameters give unsigned 16-bit operands and no registers",
  blocks: [mac("ax ay bx by resulta", { operation_mode: "m18x18_sumof2" })],
  steps: [
    { drive: { ax: 65535n, ay: 65535n, bx: 2n, by: 3n }, expect: { resulta: 65535n ** 2n + 6n } },
  ],
};

export const fixedRegisters = [clears, openEnable, clocks, clearedSelector, unknowns, defaults];
