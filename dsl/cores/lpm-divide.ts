import { fixedType } from "../../src/netlist/types.js";
import { mapValues, times } from "../../src/support/lists.js";
import { circuit, type Circuit } from "../circuit.js";
import type { Scope } from "../scope.js";
import type { Signal } from "../signal.js";
import { uint } from "../types.js";
import {
  choice,
  COMMON,
  flag,
  integer,
  powerUp,
  readHint,
  representation,
  text,
  WIDEST_OPERAND,
  width,
  type Given,
} from "./arithmetic-parameters.js";
import { zeroWhile } from "./arithmetic-pipeline.js";
import { conflict, readParameters } from "./parameter-table.js";

const HINTS = { lpm_remainderpositive: flag(undefined), maximize_speed: integer(0, 10, undefined) };

/** UG-S10-DSP, section 11.7. */
const PARAMETERS = {
  ...COMMON,
  ...HINTS,
  lpm_widthn: width(8),
  lpm_widthd: width(8),
  lpm_nrepresentation: representation,
  lpm_drepresentation: representation,
  lpm_pipeline: integer(0, WIDEST_OPERAND, 0),
  lpm_hint: text,
  clear_type: choice("ACLR", "NONE"),
  power_up: powerUp,
};

/** The parameters of LPM_DIVIDE, by Intel's names, in either case. */
export type LpmDivideParameters = Given<typeof PARAMETERS>;
/** The input ports of `lpmDivide`. */
export type LpmDivideInputs = Record<"numer" | "denom" | "clock" | "clken" | "aclr", Signal>;
/** The output ports of `lpmDivide`. */
export type LpmDivideOutputs = Record<"quotient" | "remain", Signal>;

/** What passes from one row of the array to the next. */
type Division = Record<
  /** The numerator's bits leave at the top as the quotient's enter at the bottom. */
  "word" | "remainder" | "divisor" | "negativeNumerator" | "negativeQuotient",
  Signal
>;
type Row = (division: Division) => Division;

function isNegative(value: Signal): Signal {
  return value.range.min < 0n ? value.bit(value.type.width - 1) : value.lt(0);
}

/** `value`, negated while `negative` is high, on one carry chain. */
function negatedIf(m: Scope, negative: Signal, value: Signal, bits: number): Signal {
  const word = value.reinterpret(uint(bits));
  return m.mux(negative, word.not(), word).add(negative).wrap(uint(bits));
}

const takeMagnitudes =
  (m: Scope): Row =>
  ({ word, divisor, remainder }) => ({
    word: negatedIf(m, isNegative(word), word, word.type.width),
    divisor: negatedIf(m, isNegative(divisor), divisor, divisor.type.width),
    remainder,
    negativeNumerator: isNegative(word),
    negativeQuotient: isNegative(word).xor(isNegative(divisor)),
  });

/** One step of restoring division, which finds the next bit of the quotient. */
const subtract =
  (m: Scope, row: number): Row =>
  ({ word, remainder, divisor, ...signs }) => {
    const top = word.type.width - 1;
    const raised = row === 0 ? word.bit(top) : m.concat(remainder, word.bit(top));
    // Early rows have few bits, so only the low bits of the divisor need the carry chain.
    const bits = Math.min(row + 1, divisor.type.width);
    const trial = raised.sub(divisor.bits(bits - 1, 0));
    const tooLarge = divisor.scale(-bits).wrap(uint(divisor.type.width)).ne(0);
    const fails = isNegative(trial).or(tooLarge);
    return {
      word: top === 0 ? fails.not() : m.concat(word.bits(top - 1, 0), fails.not()),
      remainder: m.mux(fails, raised.wrap(uint(bits)), trial.wrap(uint(bits))),
      divisor,
      ...signs,
    };
  };

const restoreSigns =
  (m: Scope, positiveRemainder: boolean): Row =>
  (division) => {
    const { word, remainder, divisor, negativeNumerator, negativeQuotient } = division;
    const bits = divisor.type.width;
    if (!positiveRemainder) {
      return {
        ...division,
        word: negatedIf(m, negativeQuotient, word, word.type.width),
        remainder: negatedIf(m, negativeNumerator, remainder, bits),
      };
    }
    // The quotient's magnitude grows by one, and -(q + 1) is just q inverted.
    const overshoots = negativeNumerator.and(remainder.ne(0));
    const quotient = m
      .mux(negativeQuotient, word.not(), word)
      .add(negativeQuotient.xor(overshoots));
    return {
      ...division,
      word: quotient.wrap(word.type),
      remainder: m.mux(overshoots, divisor.sub(remainder).wrap(uint(bits)), remainder),
    };
  };

/** Intel's LPM_DIVIDE, as an array with a row for each bit of the numerator. */
export function lpmDivide(
  parameters: LpmDivideParameters = {},
): Circuit<LpmDivideInputs, LpmDivideOutputs> {
  const given = readParameters("lpmDivide", PARAMETERS, parameters);
  const hinted = readHint(HINTS, given.lpm_hint).lpm_remainderpositive;
  const { lpm_widthn: widthN, lpm_widthd: widthD, lpm_pipeline: latency } = given;
  if (latency > widthN) {
    conflict(
      `lpm_pipeline is ${latency}, but a divider with lpm_widthn = ${widthN} has only ${widthN} rows.`,
      `Give at most ${widthN}, and delay the results for the rest.`,
    );
  }
  if (hinted !== undefined && (given.lpm_remainderpositive ?? hinted) !== hinted)
    conflict(
      "lpm_remainderpositive and lpm_hint disagree about the remainder.",
      "Give one of them.",
    );
  // In Intel's model, any hint replaces the default one, which asks for a positive remainder.
  const positive = given.lpm_remainderpositive ?? hinted ?? given.lpm_hint === undefined;
  const signedN = given.lpm_nrepresentation === "SIGNED";
  const signedD = given.lpm_drepresentation === "SIGNED";

  return circuit(
    "divider",
    (m) => {
      const [numer, denom] = [
        m.input(fixedType(signedN, widthN)),
        m.input(fixedType(signedD, widthD)),
      ];
      const clock = latency > 0 ? m.clock() : undefined;
      const clken = given.clock_enable ? m.enable() : undefined;
      const aclr = given.clear_type === "ACLR" ? m.reset() : undefined;
      const plain = { ...(clock && { clock }), enable: clken, reset: false } as const;
      const cleared = { ...plain, reset: aclr ?? false, resetKind: "async" } as const;
      const powersUp = (value: number): number | undefined =>
        given.power_up === "ZERO" ? value : undefined;

      const array = times(widthN, (row) => subtract(m, row));
      const rows =
        signedN || signedD ? [takeMagnitudes(m), ...array, restoreSigns(m, positive)] : array;
      const zero = m.constant(0, uint(1));
      let division: Division = {
        word: numer,
        divisor: denom,
        remainder: zero,
        negativeNumerator: zero,
        negativeQuotient: zero,
      };
      // A cleared row would divide by zero, so one bit beside the rows says that they are empty.
      let empty = zero;
      const cutsBefore = (row: number): number => Math.floor((row * latency) / rows.length);
      rows.forEach((row, index) => {
        if (index > 0 && cutsBefore(index) > cutsBefore(index - 1)) {
          division = mapValues(division, (signal) => signal.reg(plain)) as Division;
          empty = empty.reg({ ...cleared, resetValue: 1, initial: powersUp(1) });
        }
        division = row(division);
      });
      const result = (value: Signal, signed: boolean, bits: number): Signal =>
        zeroWhile(m, empty, value.reinterpret(fixedType(signed, bits))).delay(
          Math.min(latency, 1),
          { ...cleared, initial: powersUp(0) },
        );
      return {
        inputs: mapValues({ numer, denom, clock, clken, aclr }, (port) => port) as LpmDivideInputs,
        outputs: {
          quotient: result(division.word, signedN || signedD, widthN),
          remain: result(division.remainder, signedN && !positive, widthD),
        },
      };
    },
    { idleInputs: true },
  );
}
