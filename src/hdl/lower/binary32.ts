import { FLAG_BITS } from "../../netlist/binary32.js";
import { ModuleBuilder } from "../../netlist/builder.js";
import type { MultiplierStyle, Net, Operator } from "../../netlist/cells.js";
import type { Module, Port } from "../../netlist/netlist.js";
import { BIT, fixedType, FLOAT32 } from "../../netlist/types.js";

const FRACTION = 23;
const SIGNIFICAND = FRACTION + 1;
const EXPONENT = 8;
const BIAS = 127;
const TOP_EXPONENT = 255;
const INFINITY = TOP_EXPONENT << FRACTION;
const QUIET_NAN = INFINITY | (1 << (FRACTION - 1));
/** The guard, round and sticky bits below a sum's significand. */
const EXTRA = 3;
/** Shifting by each of these or not reaches every distance up to 31. */
const SHIFTS = [16, 8, 4, 2, 1];

type Operand = Net | number;

/** Short spellings of the builder's calls, on unsigned words. */
class Logic {
  readonly builder = new ModuleBuilder();

  net(operand: Operand): Net {
    return typeof operand === "number" ? this.builder.constant(BigInt(operand)) : operand;
  }

  apply(operator: Operator, first: Operand, ...rest: Operand[]): Net {
    const step = (a: Net, b: Operand): Net => this.builder.operation(operator, a, this.net(b));
    return rest.reduce(step, this.net(first));
  }

  not(bit: Net): Net {
    return this.apply("xor", bit, 1);
  }

  any(word: Net): Net {
    return this.not(this.apply("eq", word, 0));
  }

  /** A negative `low` shifts zeros in. */
  bits(word: Operand, low: number, width = 1): Net {
    return this.builder.slice(this.net(word), low, fixedType(false, width));
  }

  /** Most significant first. */
  join(...parts: Net[]): Net {
    return this.builder.concat(parts.toReversed());
  }

  choose(condition: Net, high: Operand, low: Operand): Net {
    return this.builder.mux(condition, [this.net(low), this.net(high)]);
  }

  name(name: string, net: Net): Net {
    return this.builder.name(net, name);
  }
}

interface Fields {
  readonly sign: Net;
  readonly exponent: Net;
  /** With its leading one, whatever the exponent. */
  readonly significand: Net;
  /** Subnormals read as zero. */
  readonly isZero: Net;
  readonly isInfiniteOrNan: Net;
  readonly isNan: Net;
}

function fieldsOf(logic: Logic, word: Net, name: string): Fields {
  const exponent = logic.name(`${name}_exponent`, logic.bits(word, FRACTION, EXPONENT));
  const fraction = logic.bits(word, 0, FRACTION);
  const special = logic.name(`${name}_is_special`, logic.apply("eq", exponent, TOP_EXPONENT));
  return {
    sign: logic.bits(word, FRACTION + EXPONENT),
    exponent,
    significand: logic.join(logic.net(1), fraction),
    isZero: logic.name(`${name}_is_zero`, logic.apply("eq", exponent, 0)),
    isInfiniteOrNan: special,
    isNan: logic.name(`${name}_is_nan`, logic.apply("and", special, logic.any(fraction))),
  };
}

/** An answer before it is rounded. The cases outrank each other in this order. */
interface Unrounded {
  readonly sign: Net;
  readonly hasNanOperand: Net;
  readonly isInvalid: Net;
  readonly isInfinite: Net;
  readonly isZero: Net;
  /** Biased, and not yet known to be in range. */
  readonly exponent: Net;
  /** Its top bit is the leading one. */
  readonly normalized: Net;
}

function round(logic: Logic, answer: Unrounded): { result: Net; flags: Net } {
  const { normalized, isInvalid, isInfinite, isZero } = answer;
  const dropped = normalized.type.width - SIGNIFICAND;
  const kept = logic.bits(normalized, dropped, FRACTION);
  const half = logic.bits(normalized, dropped - 1);
  const sticky = logic.name("sticky", logic.any(logic.bits(normalized, 0, dropped - 1)));
  const up = logic.apply("and", half, logic.apply("or", sticky, logic.bits(kept, 0)));
  const rounded = logic.name("rounded", logic.apply("add", kept, logic.name("round_up", up)));
  const carried = logic.apply("add", answer.exponent, logic.bits(rounded, FRACTION));
  const exponent = logic.name("exponent", carried);

  const isNan = logic.name("is_nan", logic.apply("or", answer.hasNanOperand, isInvalid));
  const ordinary = logic.not(logic.apply("or", isNan, isInfinite, isZero));
  const flag = (name: string, raised: Net): Net =>
    logic.name(name, logic.apply("and", logic.name("is_ordinary", ordinary), raised));
  const underflow = flag("underflow", logic.apply("lt", exponent, 1));
  const overflow = flag("overflow", logic.apply("lt", TOP_EXPONENT - 1, exponent));
  const inexact = flag("inexact", logic.apply("or", half, sticky, underflow, overflow));
  const invalid = logic.apply("and", isInvalid, logic.not(answer.hasNanOperand));

  const packed = logic.join(logic.bits(exponent, 0, EXPONENT), logic.bits(rounded, 0, FRACTION));
  const finite = logic.name(
    "finite",
    logic.choose(logic.apply("or", isZero, underflow), 0, packed),
  );
  const number = logic.choose(logic.apply("or", isInfinite, overflow), INFINITY, finite);
  const magnitude = logic.choose(isNan, QUIET_NAN, logic.name("number", number));
  const flags = Object.entries({ inexact, underflow, overflow, invalid }).sort(
    ([a], [b]) => FLAG_BITS[b as keyof typeof FLAG_BITS] - FLAG_BITS[a as keyof typeof FLAG_BITS],
  );
  return {
    result: logic.builder.concat([logic.name("magnitude", magnitude), answer.sign], FLOAT32),
    flags: logic.join(...flags.map(([, net]) => net)),
  };
}

function multiply(logic: Logic, x: Net, y: Net, style: MultiplierStyle | undefined): Unrounded {
  const [a, b] = [fieldsOf(logic, x, "a"), fieldsOf(logic, y, "b")];
  const width = 2 * SIGNIFICAND;
  const type = fixedType(false, width);
  const product = logic.builder.operation("mul", a.significand, b.significand, type, style);
  const carry = logic.bits(logic.name("product", product), width - 1);
  const isZero = logic.name("is_zero", logic.apply("or", a.isZero, b.isZero));
  const isInfinite = logic.apply("or", a.isInfiniteOrNan, b.isInfiniteOrNan);
  const exponents = logic.name("exponent_sum", logic.apply("add", a.exponent, b.exponent, carry));
  return {
    sign: logic.apply("xor", a.sign, b.sign),
    hasNanOperand: logic.name("has_nan", logic.apply("or", a.isNan, b.isNan)),
    isInvalid: logic.name("is_invalid", logic.apply("and", isZero, isInfinite)),
    isInfinite: logic.name("is_infinite", isInfinite),
    isZero,
    exponent: logic.name("unrounded_exponent", logic.apply("sub", exponents, BIAS)),
    normalized: logic.name(
      "normalized",
      logic.choose(carry, product, logic.bits(product, -1, width)),
    ),
  };
}

/** `word` shifted right, with every bit that falls off kept as a one in the lowest place. */
function align(logic: Logic, word: Net, distance: Net): Net {
  const { width } = word.type;
  const limited = logic.choose(logic.apply("lt", width, distance), width, distance);
  const steps = logic.name("shift", logic.bits(limited, 0, SHIFTS.length));
  return SHIFTS.reduce((value, shift) => {
    const sticky = logic.any(logic.bits(value, 0, shift + 1));
    const shifted = logic.join(logic.bits(value, shift + 1, width - 1), sticky);
    const chosen = logic.choose(logic.bits(steps, Math.log2(shift)), shifted, value);
    return logic.name(`aligned_${shift}`, chosen);
  }, word);
}

/** `word` shifted left until its top bit is one, and by how much. */
function normalize(logic: Logic, word: Net): { normalized: Net; zeros: Net } {
  const { width } = word.type;
  const taken: Net[] = [];
  const normalized = SHIFTS.reduce((value, shift) => {
    const empty = logic.apply("eq", logic.bits(value, width - shift, shift), 0);
    taken.push(logic.name(`zeros_${shift}`, empty));
    const chosen = logic.choose(empty, logic.bits(value, -shift, width), value);
    return logic.name(`normalized_${shift}`, chosen);
  }, word);
  return { normalized, zeros: logic.name("leading_zeros", logic.join(...taken)) };
}

function add(logic: Logic, x: Net, y: Net): Unrounded {
  const magnitude = (word: Net): Net => logic.bits(word, 0, FRACTION + EXPONENT);
  const swap = logic.name("swap", logic.apply("lt", magnitude(x), magnitude(y)));
  const major = fieldsOf(logic, logic.name("major", logic.choose(swap, y, x)), "major");
  const minor = fieldsOf(logic, logic.name("minor", logic.choose(swap, x, y)), "minor");
  const width = SIGNIFICAND + EXTRA;
  const widened = ({ significand }: Fields): Net => logic.bits(significand, -EXTRA, width);

  const gap = logic.bits(logic.apply("sub", major.exponent, minor.exponent), 0, EXPONENT);
  const addend = logic.name("addend", logic.choose(minor.isZero, 0, widened(minor)));
  const aligned = align(logic, addend, logic.name("gap", gap));
  const opposed = logic.name("opposed", logic.apply("xor", major.sign, minor.sign));
  const combine = (operator: "add" | "sub"): Net =>
    logic.builder.operation(operator, widened(major), aligned, fixedType(false, width + 1));
  const total = logic.name("total", logic.choose(opposed, combine("sub"), combine("add")));
  const { normalized, zeros } = normalize(logic, total);

  // A NaN has a greater magnitude than any number, so only `major` need be looked at.
  const isInvalid = logic.name("is_invalid", logic.apply("and", minor.isInfiniteOrNan, opposed));
  const isZero = logic.apply("or", major.isZero, logic.apply("eq", total, 0));
  const cancels = logic.apply("and", logic.name("is_zero", isZero), opposed);
  const positive = logic.name("is_unsigned", logic.apply("or", cancels, major.isNan, isInvalid));
  const exponent = logic.apply("sub", logic.apply("add", major.exponent, 1), zeros);
  return {
    sign: logic.builder.operation("and", major.sign, logic.not(positive), BIT),
    hasNanOperand: major.isNan,
    isInvalid,
    isInfinite: major.isInfiniteOrNan,
    isZero,
    exponent: logic.name("unrounded_exponent", exponent),
    normalized,
  };
}

/** The netlist's binary32 sum or product in integer cells: `a`, `b` to `result`, `flags`. */
export function binary32Module(operator: "fadd" | "fmul", style?: MultiplierStyle): Module {
  const logic = new Logic();
  const [a, b] = [logic.builder.input(FLOAT32), logic.builder.input(FLOAT32)];
  const answer = operator === "fadd" ? add(logic, a, b) : multiply(logic, a, b, style);
  const ports = (direction: Port["direction"], nets: Record<string, Net>): Port[] =>
    Object.entries(nets).map(([name, net]) => ({ name, direction, net, role: "data" }));
  return logic.builder.finish({
    name: operator === "fadd" ? "binary32_add" : "binary32_multiply",
    location: undefined,
    ports: [...ports("input", { a, b }), ...ports("output", round(logic, answer))],
  });
}
