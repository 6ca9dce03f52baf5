import { describe, expect, it } from "vitest";
import { circuit } from "../../dsl/circuit.js";
import { nativeBlock } from "../../dsl/cores/native-blocks.js";
import { nativeFixedDsp } from "../../dsl/cores/native-fixed.js";
import { float32, sint, uint } from "../../dsl/types.js";
import { fixedBlock, floatBlock } from "../../src/pack/generated/site.js";
import type { Settings } from "../support/blocks.js";
import { clocked, diagnosticsOf, FULL, nativeFor, PLUS36, SUM, SYSTOLIC, WIDE } from "./bench.js";

/** A block that earns no diagnostic, and the least change that breaks one rule. */
type Row = [legal: Settings, change: Settings, message: RegExp];

const PRE_ADDERS = { operand_source_may: "preadder", operand_source_mby: "preadder" };
const COEFFICIENTS = { operand_source_max: "coef", operand_source_mbx: "coef" };
const SUBTRACTING = { preadder_subtract_a: true, preadder_subtract_b: true };
const PRE = { ...SUM, ...PRE_ADDERS };
const COEF = { ...FULL, ...COEFFICIENTS };
const WIDE_PRE = { ...WIDE, operand_source_may: "preadder" };
const WIDE_COEF = { ...WIDE, operand_source_max: "coef" };
const PIPELINED = { ...SUM, ...clocked("ax ay_scan_in bx by input_pipeline second_pipeline") };
const SCANNING = { ...SUM, by_use_scan_in: true, ...clocked("ay_scan_in by") };
const NEGATING = { negate_clock: "0", signed_max: false };
const float = (operation_mode: string, registers = "output") => ({
  operation_mode,
  ...clocked(registers),
});

/** `name` is legal at `limit`, and not one above. */
const atMost = (base: Settings, name: string, limit: number, stated = limit): Row => [
  { ...base, [name]: limit },
  { [name]: limit + 1 },
  new RegExp(`\\b${stated}\\b.* ${name} is ${limit + 1}\\.`),
];
const lacks = (base: Settings, name: string, value: Settings[string]): Row => [
  base,
  { [name]: value },
  new RegExp(`${base.operation_mode} has no .* ${name} = `),
];

// prettier-ignore
const ROWS: Record<string, Row[]> = {
  "operand-too-wide": [
    ...[FULL, SUM, PLUS36, SYSTOLIC].flatMap((mode) => [
      atMost(mode, "ax_width", 18),
      atMost(mode, "ay_scan_in_width", 19),
      atMost({ ...mode, signed_may: false }, "ay_scan_in_width", 18),
    ]),
    atMost({ ...FULL, signed_max: false }, "ax_width", 18),
    atMost(SUM, "bx_width", 18),
    atMost(SUM, "by_width", 19),
    atMost({ ...SUM, signed_mby: false }, "by_width", 18),
    atMost({ ...SCANNING, signed_mby: false }, "ay_scan_in_width", 18),
    atMost(WIDE, "ax_width", 27),
    atMost({ ...WIDE, signed_may: false }, "ay_scan_in_width", 27),
    atMost({ ...SUM, ...NEGATING }, "ax_width", 17),
    atMost({ ...SUM, negate_clock: "0", signed_mbx: false }, "bx_width", 17),
    atMost({ ...WIDE, ...NEGATING }, "ax_width", 26),
    atMost({ ...WIDE_COEF, ...NEGATING }, "coef_a_3", 2 ** 26 - 1),
  ],
  "pre-adder-too-wide": [
    atMost({ ...PRE, az_width: 18 }, "ay_scan_in_width", 18),
    atMost(PRE, "bz_width", 18),
    atMost({ ...PRE, signed_may: false, az_width: 17 }, "ay_scan_in_width", 17),
    atMost({ ...PRE, signed_mby: false, by_width: 17 }, "bz_width", 17),
    atMost({ ...WIDE_PRE, az_width: 26 }, "ay_scan_in_width", 26),
    atMost({ ...WIDE_PRE, signed_may: false }, "az_width", 26),
  ],
  "internal-coefficient-too-wide": [
    atMost(COEF, "coef_a_0", 2 ** 17 - 1),
    atMost({ ...COEF, signed_mbx: false }, "coef_b_7", 2 ** 18 - 1),
    atMost(WIDE_COEF, "coef_a_7", 2 ** 26 - 1),
    [{ ...COEF, coef_b_1: -131072 }, { coef_b_1: -131073 }, /from -131072 .* coef_b_1/],
    [{ ...COEF, signed_max: false }, { coef_a_1: -1 }, /unsigned .* from 0 .* coef_a_1/],
  ],
  "invalid-port-width": [
    atMost(FULL, "result_a_width", 37),
    atMost(FULL, "result_b_width", 37),
    atMost(PLUS36, "by_width", 18),
    [PLUS36, { bx_width: 17 }, /exactly 18 .* bx_width is 17/],
    [{ ...SUM, ax_width: 1 }, { ax_width: 0 }, /ax_width is 0/],
    [{ ...SUM, result_a_width: 64 }, { result_a_width: 0 }, /result_a_width is 0/],
    [{ ...SCANNING, by_width: 0 }, { by_width: 18 }, /by_width must be 0/],
    [{ ...SUM, by_width: 12, scan_out_width: 12 }, { scan_out_width: 18 }, /by_width = 12/],
    [{ ...WIDE, scan_out_width: 18 }, { scan_out_width: 17 }, /ay_scan_in_width = 18/],
  ],
  "feature-not-in-mode": [
    ...["sub", "negate", "accumulate", "load_const"].map((name) => lacks(FULL, `${name}_clock`, "0")),
    lacks(FULL, "use_chainadder", true),
    lacks(FULL, "enable_double_accum", true),
    lacks(SUM, "result_b_width", 2),
    lacks(PLUS36, "operand_source_may", "preadder"),
    lacks(PLUS36, "operand_source_max", "coef"),
    lacks(PLUS36, "ay_use_scan_in", true),
    lacks(PLUS36, "delay_scan_out_ay", true),
    lacks(WIDE, "sub_clock", "0"),
    lacks({ ...WIDE, bx_width: 1 }, "bx_width", 2),
    lacks(WIDE, "by_clock", "0"),
    lacks(WIDE, "delay_scan_out_by", true),
    ...["sp_mult", "sp_add", "sp_mult_acc"].map((mode) => lacks(float(mode), "use_chainin", true)),
  ],
  "feature-conflict": [
    [PRE, { operand_source_mby: "input" }, /operand_source_may .* operand_source_mby/],
    [COEF, { operand_source_max: "input" }, /operand_source_max .* operand_source_mbx/],
    [{ ...PRE, ...SUBTRACTING }, { preadder_subtract_b: false }, /preadder_subtract_a .*_b/],
    [{ ...WIDE_PRE, preadder_subtract_a: true }, { signed_may: false }, /signed_may is false/],
    [WIDE_PRE, { ay_use_scan_in: true }, /no input cascade/],
    [PLUS36, { signed_mby: true }, /signed_mby must be false/],
    [{ ...SCANNING, delay_scan_out_ay: true }, { by_use_scan_in: false }, /delay_scan_out_ay/],
    [{ ...SCANNING, delay_scan_out_by: true }, { scan_out_width: 0 }, /nothing reads scanout/],
  ],
  "register-required": [
    [{ ...SUM, accumulate_clock: "0" }, { output_clock: "none" }, /accumulate .* output_clock/],
    [{ ...SUM, enable_double_accum: true }, { output_clock: "none" }, /double.* output_clock/],
    ...["input_systolic", "output", "ax", "ay_scan_in", "bx", "by"].map(
      (name): Row => [SYSTOLIC, clocked(name, "none"), new RegExp(`systolic .* ${name}_clock`)],
    ),
    [{ ...SCANNING, delay_scan_out_ay: true }, { ay_scan_in_clock: "none" }, /ay_scan_in_clock/],
    [{ ...SCANNING, delay_scan_out_by: true }, { by_clock: "none" }, /by_clock/],
    [{ ...FULL, clear_type: "sclr" }, { output_clock: "none" }, /no register to clear/],
    [float("sp_mult_acc"), { output_clock: "none" }, /output_clock/],
  ],
  "clock-mismatch": [
    [{ ...SUM, ...clocked("sub load_const", "1") }, { negate_clock: "0" }, /negate_clock.*sub_clock/],
    ...["accum", "load_const"].flatMap((stem): Row[] => [
      [{ ...PIPELINED, ...clocked(`${stem}_pipeline`) }, clocked(`${stem}_pipeline`, "1"), /input_pipeline/],
      [{ ...PIPELINED, ...clocked(`${stem}_2nd_pipeline`) }, { second_pipeline_clock: "none" }, /second_pipeline/],
    ]),
    [{ ...SYSTOLIC, second_pipeline_clock: "0" }, { second_pipeline_clock: "1" }, /input_systolic/],
    [{ ...PLUS36, ...clocked("bx by") }, { by_clock: "1" }, /bx_clock .* by_clock/],
  ],
  "register-unused": [
    [SUM, { az_clock: "0" }, /az_clock/],
    [{ ...COEF, coef_sel_a_clock: "0" }, { ax_clock: "0" }, /ax_clock/],
    [SUM, { coef_sel_b_clock: "0" }, /coef_sel_b_clock/],
    [float("sp_add"), { mult_2nd_pipeline_clock: "0" }, /mult_2nd_pipeline_clock/],
  ],
  "unconfirmed-configuration": [
    [{ ...SUM, result_a_width: 2 }, { result_a_width: 1 }, /result_a_width is 1/],
    [{ ...SUM, sub_clock: "0" }, { signed_mby: false }, /signed_mby is false/],
    [SYSTOLIC, { negate_clock: "0" }, /changing negate/],
    [{ ...WIDE_PRE, ...clocked("ay_scan_in az") }, { az_clock: "1" }, /az_clock/],
    [{ ...PIPELINED, ...FULL }, { output_clock: "none" }, /output_clock is "none"/],
    [PIPELINED, { by_clock: "none" }, /by_clock is "none"/],
    [float("sp_mult"), { output_clock: "none" }, /output_clock/],
    [float("sp_mult_add", "ax_chainin_pl ax_chainin_2nd_pl output"), { ax_chainin_pl_clock: "none" }, /2nd_pl/],
    [float("sp_mult_acc", "accum_pipeline accum_2nd_pipeline output"), { accum_pipeline_clock: "none" }, /2nd/],
    [{ ...float("sp_mult"), ay_clock: "1" }, { ay_clock: "2" }, /ay_clock = "2" skips/],
    [float("sp_mult_add", "ax az output"), { ax_clock: "1" }, /ax_clock .* az_clock/],
    [{ ...float("sp_vector2"), use_chainin: true }, { use_chainin: false }, /bypass/],
  ],
  "setting-has-no-effect": [
    [SUM, { input_systolic_clock: "0" }, /input_systolic_clock/],
    [float("sp_mult"), { adder_input_clock: "0" }, /adder_input_clock/],
    [float("sp_add"), { ax_chainin_pl_clock: "0" }, /ax_chainin_pl_clock/],
    [float("sp_mult"), { adder_subtract: true }, /adder_subtract/],
  ],
  "port-must-stay-low": [
    atMost({ ...SUM, signed_max: false }, "ax_width", 17),
    [SUM, { output_clock: "none" }, /accumulate must stay low/],
  ],
  "systolic-clocks-differ": [[SYSTOLIC, { output_clock: "1" }, /output_clock = "1"/]],
};

/** Every lone block in `m18x18_plus36` is warned about its `sub` port. */
const findings = (parameters: Settings) =>
  diagnosticsOf(nativeFor(parameters)).filter(
    ({ message }) => !message.startsWith("With sub high"),
  );

describe.each(Object.entries(ROWS))("%s", (code, rows) => {
  const cases = rows.map(([legal, change, message]) => [
    legal.operation_mode,
    change,
    legal,
    message,
  ]);
  it.each(cases as [string, Settings, Settings, RegExp][])(
    "%s with %j",
    (_, change, legal, message) => {
      expect(findings(legal)).toEqual([]);
      const found = findings({ ...legal, ...change });
      expect(found).toMatchObject([{ code }]);
      expect(found[0].message).toMatch(message);
    },
  );
});

it("lets a top-only block have a pre-adder and coefficients by itself", () => {
  const top = { signed_may: true, operand_source_may: "preadder", operand_source_max: "coef" };
  expect(findings({ operation_mode: "m18x18_full_top", ...top })).toEqual([]);
});

/** The block as an instance, with one port driven from a register or left idle. */
function instance(parameters: Settings, port: string, driven: boolean) {
  return circuit("user", (m) => {
    const [x, bit] = [m.input(uint(8)), m.input(uint(1))];
    const ports = { ay: x.reg(), ax: x, [port]: driven ? bit.reg() : 0 };
    return {
      inputs: { x, bit },
      outputs: { y: m.instance(nativeFixedDsp(parameters), ports).resulta },
    };
  });
}

describe("a rule about a port's use", () => {
  const codes = (...use: Parameters<typeof instance>) =>
    diagnosticsOf(instance(...use)).map(({ code }) => code);

  it.each([
    ["negate", { ...SUM, signed_max: false }, "operand-too-wide"],
    ["accumulate", { ...SUM, output_clock: "none" }, "register-required"],
    ["sub", PLUS36, "unconfirmed-configuration"],
    ["sub", SYSTOLIC, "unconfirmed-configuration"],
    ["clr", SUM, "setting-has-no-effect"],
  ])("holds only where %s is driven", (port, parameters, code) => {
    expect([codes(parameters, port, false), codes(parameters, port, true)]).toEqual([[], [code]]);
  });

  it("wants accumulate for the double accumulator", () => {
    const double = { ...SUM, enable_double_accum: true };
    expect(codes(double, "accumulate", true)).toEqual([]);
    expect(codes(double, "accumulate", false)).toEqual(["feature-conflict"]);
  });

  it("warns a lone block about sub in m18x18_plus36", () => {
    expect(diagnosticsOf(nativeFor(PLUS36))).toMatchObject([{ severity: "warning" }]);
  });

  it.each([
    [WIDE, "sub", /m27x27 has no sub control/],
    [SUM, "az", /az is driven.* operand_source_may/],
    [float("sp_mult"), "ax", /ax is driven.* only ay, az/],
  ])("refuses a pin that the block does not read", (parameters, pin, message) => {
    const isFloat = parameters.operation_mode === "sp_mult";
    const placing = (pins: string[]) =>
      circuit("user", (m) => {
        const x = m.input(isFloat ? float32 : sint(8));
        const driven = Object.fromEntries(pins.map((name) => [name, x.reg()]));
        const place = isFloat ? floatBlock : fixedBlock;
        return {
          inputs: { x },
          outputs: { y: nativeBlock(m, place, parameters as never, driven).resulta },
        };
      });
    expect(diagnosticsOf(placing(["ay"]))).toEqual([]);
    expect(diagnosticsOf(placing(["ay", pin]))[0].message).toMatch(message);
  });
});
