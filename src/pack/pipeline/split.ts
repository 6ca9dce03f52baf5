/** Rewrites each cell that alone is too slow for the clock as smaller ones, for registers to part. */
import type { ModuleBuilder } from "../../netlist/builder.js";
import {
  constantValue,
  mapInputs,
  type Memory,
  type Mux,
  type Net,
  type Operation,
  type WordCell,
} from "../../netlist/cells.js";
import type { FlatModule } from "../../netlist/netlist.js";
import { differenceRange, hull, narrowestType } from "../../netlist/range.js";
import { rewriteModule } from "../../netlist/rewrite.js";
import { BIT, fixedType, type FixedType } from "../../netlist/types.js";
import { DEEPEST_M20K, LUT_INPUTS } from "../../stratix10/delays.js";
import { at } from "../../support/invariant.js";
import { chunks, times } from "../../support/lists.js";
import { widthOf } from "../../timing/arrival.js";
import { adderTree } from "../adder-tree.js";
import { tiling, type BitField } from "../fixed/tiling.js";
import { belongsInLogic } from "../prepare.js";

const unsigned = (width: number): FixedType => fixedType(false, width);

/** One bit below a piece takes the carry in, and one above it gives the carry out. */
const CARRY_BITS = 2;

function inPieces(
  builder: ModuleBuilder,
  { operator, a, b }: Pick<Operation, "operator" | "a" | "b">,
  type: FixedType,
  widest: number,
): Net {
  if (type.width <= widest) return builder.operation(operator, a, b, type);
  const count = Math.ceil(type.width / (widest - CARRY_BITS));
  const piece = unsigned(Math.ceil(type.width / count));
  const flip = builder.constant(operator === "sub" ? -1n : 0n, piece);
  let carry = builder.constant(operator === "sub" ? 1n : 0n, BIT);
  const parts = times(count, (index) => {
    const x = builder.slice(a, index * piece.width, piece);
    const y = builder.operation("xor", builder.slice(b, index * piece.width, piece), flip, piece);
    const sum = builder.operation("add", builder.concat([carry, x]), builder.concat([carry, y]));
    carry = builder.slice(sum, piece.width + 1, BIT);
    return builder.slice(sum, 1, piece);
  });
  return builder.concat(parts, type);
}

function equality(builder: ModuleBuilder, { a, b }: Operation): Net {
  const { width } = narrowestType(hull([a.range, b.range]));
  const hasConstant = (constantValue(a) ?? constantValue(b)) !== undefined;
  const piece = unsigned(hasConstant ? LUT_INPUTS : LUT_INPUTS / 2);
  let terms = times(Math.ceil(width / piece.width), (index) => {
    const part = (net: Net): Net => builder.slice(net, index * piece.width, piece);
    return builder.operation("eq", part(a), part(b));
  });
  while (terms.length > 1)
    terms = chunks(terms, LUT_INPUTS).map((group) =>
      group.reduce((x, y) => builder.operation("and", x, y)),
    );
  return at(terms, 0);
}

/** A row for each bit of the constant or of the narrower operand. A sign bit counts negative. */
function rowsAdded(builder: ModuleBuilder, { a, b }: Operation): Net {
  const cost = (net: Net): number => (constantValue(net) === undefined ? widthOf(net) : 0);
  const [factor, word] = cost(a) < cost(b) ? [a, b] : [b, a];
  const rows = times(widthOf(factor), (shift) => ({
    net: builder.mux(builder.slice(factor, shift, BIT), [builder.constant(0n), word]),
    negative: factor.range.min < 0n && shift === widthOf(factor) - 1,
    shift,
  }));
  return adderTree(
    builder,
    rows.filter(({ net }) => constantValue(net) !== 0n),
  );
}

/** The packer would tile the product in the same way, but it cannot cut the adders between the tiles. */
function tilesAdded(builder: ModuleBuilder, { a, b }: Operation): Net {
  const field = (net: Net, { offset, type }: BitField): Net => builder.slice(net, offset, type);
  const terms = tiling(a.range, b.range).tiles.map((tile) => ({
    net: builder.operation("mul", field(a, tile.a), field(b, tile.b)),
    negative: false,
    shift: tile.a.offset + tile.b.offset,
  }));
  return adderTree(
    builder,
    terms.toSorted((p, q) => p.shift - q.shift),
  );
}

function choiceTree(
  builder: ModuleBuilder,
  { select, options }: Pick<Mux, "select" | "options">,
): Net {
  const bits = Math.ceil(Math.log2(options.length));
  let level = times(2 ** bits, (index) => options[index] ?? at(options, -1));
  for (let low = 0; low < bits; low += 2) {
    const digit = builder.slice(select, low, unsigned(Math.min(2, bits - low)));
    level = chunks(level, 4).map((group) => builder.mux(digit, group));
  }
  const isPast = builder.operation("lt", builder.constant(0n), builder.shift(select, -bits));
  return builder.mux(isPast, [at(level, 0), at(options, -1)]);
}

/** A ROM as banks of one lookup table or of one M20K each. */
function banked(
  builder: ModuleBuilder,
  { depth: all, contents = [], address, output }: Memory,
): Net {
  const depth = all > DEEPEST_M20K ? DEEPEST_M20K : 2 ** LUT_INPUTS;
  const low = builder.cast(address, unsigned(Math.log2(depth)));
  const options = chunks(contents, depth).map((words) =>
    builder.memory(
      { depth, contents: times(depth, (n) => words[n] ?? at(words, 0)), address: low },
      output.type,
    ),
  );
  return choiceTree(builder, { select: builder.shift(address, -Math.log2(depth)), options });
}

function smaller(builder: ModuleBuilder, cell: WordCell, widest: number): Net | undefined {
  if (cell.kind === "mux") return choiceTree(builder, cell);
  if (cell.kind === "memory") return banked(builder, cell);
  if (cell.kind !== "operation") return undefined;
  const { operator, a, b, output } = cell;
  if (operator === "eq") return equality(builder, cell);
  if (operator === "mul") return (belongsInLogic(cell) ? rowsAdded : tilesAdded)(builder, cell);
  if (operator !== "lt") return inPieces(builder, cell, narrowestType(output.range), widest);
  const type = narrowestType(differenceRange(a.range, b.range), true);
  const difference = inPieces(builder, { operator: "sub", a, b }, type, widest);
  return builder.slice(difference, type.width - 1, BIT);
}

/** The same function, with smaller cells in place of `slow` ones, and no adder above `widest` bits in them. */
export function split(module: FlatModule, slow: ReadonlySet<WordCell>, widest: number): FlatModule {
  return rewriteModule(module, (cell, copier) => {
    const own = cell as WordCell;
    const moved = slow.has(own) && mapInputs(own, (net) => copier.get(net));
    const value = moved && smaller(copier.builder, moved, widest);
    if (value) copier.set(own.output, value);
    else copier.copy(cell);
  }) as FlatModule;
}
