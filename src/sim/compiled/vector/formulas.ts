/** What cells do on two cycles at once, in lanes of doubles. */
import {
  inputsOf,
  type Memory,
  type Mux,
  type Net,
  type Operation,
  type Register,
  type Slice,
  type WordCell,
  type WritePort,
} from "../../../netlist/cells.js";
import { at, present } from "../../../support/invariant.js";
import { isNarrow, isNumeric, wraps } from "../../numeric.js";
import { f64x2, type Code } from "../wasm/instructions.js";

export type VectorLogic = Operation | Slice | Mux;
export type VectorCell = VectorLogic | Register | (Memory & { readonly write: WritePort });

/** A kernel's body, which all cells with the same `name` share. */
export interface LaneFormula {
  readonly name: string;
  /** `bind` evaluates something once that is read twice. */
  readonly code: (operands: readonly Code[], bind: (value: Code) => Code) => Code;
}

/** A formula and its operands: the cell's inputs, and then these constants. */
export interface Recipe extends LaneFormula {
  readonly constants: readonly number[];
}

const MOST_OPTIONS = 4;

export function isBit({ range }: Net): boolean {
  return range.min >= 0n && range.max <= 1n;
}

export function isVectorCell(cell: WordCell): boolean {
  switch (cell.kind) {
    case "register":
      return isNarrow(cell.input) && isNarrow(cell.output);
    case "memory":
      return cell.write !== undefined && isNarrow(cell.write.data) && isNarrow(cell.output);
    case "slice":
      return isNumeric(cell);
    case "mux":
      return cell.options.length <= MOST_OPTIONS && isNumeric(cell);
    case "operation":
      return (
        cell.operator in OPERATIONS &&
        isNumeric(cell) &&
        (!["and", "or", "xor"].includes(cell.operator) || inputsOf(cell).every(isBit))
      );
    default:
      return false;
  }
}

const { add, and, choose, eq, floor, less, max, mul, ne, sub } = f64x2;

const OPERATIONS: Readonly<Record<string, (a: Code, b: Code, one: Code) => Code>> = {
  add,
  sub,
  mul,
  and: mul,
  or: max,
  xor: (a, b, one) => and(ne(a, b), one),
  eq: (a, b, one) => and(eq(a, b), one),
  lt: (a, b, one) => and(less(a, b), one),
};

function exactRecipe(cell: VectorLogic): Recipe {
  switch (cell.kind) {
    case "operation":
      return {
        name: cell.operator,
        constants: [1],
        code: (x) => present(OPERATIONS[cell.operator])(at(x, 0), at(x, 1), at(x, 2)),
      };
    case "slice":
      if (cell.offset === 0) return { name: "copy", constants: [], code: (x) => at(x, 0) };
      return {
        name: "shift",
        constants: [2 ** -cell.offset],
        code: (x) => floor(mul(at(x, 0), at(x, 1))),
      };
    case "mux": {
      const count = cell.options.length;
      return {
        name: `mux${count}`,
        constants: cell.options.slice(1).map((_, index) => index),
        code: (x) =>
          x
            .slice(1, count + 1)
            .reduceRight((rest, option, index) =>
              choose(eq(at(x, 0), at(x, count + 1 + index)), option, rest),
            ),
      };
    }
  }
}

export function recipeOf(cell: VectorLogic): Recipe {
  const exact = exactRecipe(cell);
  if (!wraps(cell)) return exact;
  const { signed, width } = cell.output.type;
  return {
    name: `${exact.name} ${signed ? "signed" : "unsigned"}`,
    constants: [...exact.constants, 2 ** (width - 1), 2 ** width, 2 ** -width],
    code(x, bind) {
      const [half, span, inverse] = [at(x, -3), at(x, -2), at(x, -1)];
      const value = bind(exact.code(x, bind));
      const low = bind(sub(value, mul(floor(mul(value, inverse)), span)));
      return signed ? sub(low, and(f64x2.atLeast(low, half), span)) : low;
    },
  };
}
