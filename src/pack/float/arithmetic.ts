import { SIGN_BIT } from "../../netlist/binary32.js";
import { constantValue, type Cell, type Net, type Operation } from "../../netlist/cells.js";
import type { FLOAT_PIPELINES } from "../../stratix10/packing.js";
import { at, present } from "../../support/invariant.js";
import { bestOf } from "../../support/lists.js";
import { delayedGroups, singlePin, type PinGroup } from "../pin-groups.js";
import { valueOf, type Value } from "../value.js";
import type { Wiring } from "../wiring.js";

const SIGN = BigInt(SIGN_BIT);

/** A block's arithmetic, before it has registers. */
export interface FloatArithmetic {
  readonly mode: keyof typeof FLOAT_PIPELINES;
  readonly subtract: boolean;
  /** The pin groups of `ay` and `az`. */
  readonly main: readonly PinGroup[];
  /** The pin group of `ax` or `accumulate`. */
  readonly side: readonly PinGroup[];
  /** The cell whose value it gives, and then the others that it replaces. */
  readonly cells: readonly [Cell & { readonly output: Net }, ...Cell[]];
}

function isOperation(cell: Cell | undefined, operator: Operation["operator"]): cell is Operation {
  return cell?.kind === "operation" && cell.operator === operator;
}

export function isFloatArithmetic(cell: Cell): cell is Operation {
  return isOperation(cell, "fadd") || isOperation(cell, "fmul");
}

function pinGroup(pin: string, value: Value): PinGroup {
  return singlePin(pin, `${pin}_clock`, value);
}

/** An operand of an adder, seen through the `xor` that negates it. */
function signed(wiring: Wiring, net: Net): { net: Net; negative: boolean; exclusive: boolean } {
  const cell = wiring.driver(net);
  const negates = isOperation(cell, "xor") && constantValue(cell.b) === SIGN;
  return negates && cell.a.type.kind === "float32"
    ? { net: cell.a, negative: true, exclusive: wiring.soleReader(net) !== undefined }
    : { net, negative: false, exclusive: true };
}

/** The multiplier behind `net`, as pin groups, if nothing else reads its product. */
function productAt(
  wiring: Wiring,
  net: Net,
): { cell: Operation; pinGroups: PinGroup[] } | undefined {
  const operand = signed(wiring, net);
  const sources = wiring.sources(operand.net, Infinity);
  const { driver: cell, stages, exclusive } = at(sources, -1);
  if (!isOperation(cell, "fmul") || !exclusive || !operand.exclusive) return undefined;
  if (sources.some((source) => source.net.type.kind !== "float32")) return undefined;
  // A negated product that is cleared is -0, which no cleared register of a block gives.
  if (operand.negative && stages.some((stage) => stage.clearType !== "none")) return undefined;
  const y = { ...valueOf(cell.a, stages), inverted: operand.negative ? SIGN : 0n };
  return { cell, pinGroups: [pinGroup("ay", y), pinGroup("az", valueOf(cell.b, stages))] };
}

function multiplier(cell: Operation): FloatArithmetic {
  const main = [pinGroup("ay", valueOf(cell.a)), pinGroup("az", valueOf(cell.b))];
  return { mode: "sp_mult", subtract: false, main, side: [], cells: [cell] };
}

function adder(wiring: Wiring, cell: Operation): FloatArithmetic {
  const orders = [
    [cell.a, cell.b],
    [cell.b, cell.a],
  ] as const;
  const found = orders.flatMap(([first, second]): FloatArithmetic[] => {
    const { net, negative } = signed(wiring, second);
    const product = productAt(wiring, first);
    const common = { subtract: negative, side: [pinGroup("ax", valueOf(net))] };
    if (!product)
      return [{ ...common, mode: "sp_add", main: [pinGroup("ay", valueOf(first))], cells: [cell] }];
    const cells = [cell, product.cell] as const;
    const [output] = wiring.outputRegisters(cell.output);
    return output?.stage.register.output === net && output.slices.length === 0
      ? [
          {
            ...common,
            mode: "sp_mult_acc",
            main: product.pinGroups,
            side: [],
            cells: [...cells, output.stage.register],
          },
        ]
      : [{ ...common, mode: "sp_mult_add", main: product.pinGroups, cells }];
  });
  return present(
    bestOf(found, (arithmetic) => [arithmetic.cells.length, Number(arithmetic.subtract)]),
  );
}

/** `mux(restart, product, product + total)`, whose register is `total`. */
function accumulator(wiring: Wiring, cell: Cell): FloatArithmetic | undefined {
  if (cell.kind !== "mux" || cell.options.length !== 2 || cell.select.type.width > 1)
    return undefined;
  const [output] = cell.output.type.kind === "float32" ? wiring.outputRegisters(cell.output) : [];
  if (!output || output.slices.length > 0) return undefined;
  for (const restart of [0, 1]) {
    const [product, total] = [at(cell.options, restart), at(cell.options, 1 - restart)];
    const sum = wiring.driver(total);
    if (!isOperation(sum, "fadd") || !wiring.soleReader(total)) continue;
    if (![sum.a, sum.b].includes(product) || wiring.readerCount(product) !== 2) continue;
    const previous = signed(wiring, sum.a === product ? sum.b : sum.a);
    const [, ...earlier] = wiring.sources(product, Infinity);
    const { driver, stages } = earlier.at(-1) ?? { driver: wiring.driver(product), stages: [] };
    const own = earlier.every(({ net }) => net.type.kind === "float32" && wiring.soleReader(net));
    if (previous.net !== output.stage.register.output || !own || !isOperation(driver, "fmul"))
      continue;
    return {
      mode: "sp_mult_acc",
      subtract: previous.negative,
      main: delayedGroups(multiplier(driver).main, stages),
      side: [pinGroup("accumulate", { ...valueOf(cell.select), inverted: BigInt(restart) })],
      cells: [cell, sum, driver, output.stage.register],
    };
  }
  return undefined;
}

/** A block for every binary32 operation of a module, in the order of its cells. It claims them. */
export function findFloatArithmetic(wiring: Wiring): FloatArithmetic[] {
  const found: FloatArithmetic[] = [];
  const finders = [
    (cell: Cell) => accumulator(wiring, cell),
    (cell: Cell) => (isOperation(cell, "fadd") ? adder(wiring, cell) : undefined),
    (cell: Cell) => (isOperation(cell, "fmul") ? multiplier(cell) : undefined),
  ];
  for (const find of finders) {
    for (const cell of wiring.module.cells) {
      const arithmetic = "output" in cell && wiring.driver(cell.output) ? find(cell) : undefined;
      for (const member of arithmetic?.cells ?? []) wiring.claim(member);
      if (arithmetic) found.push(arithmetic);
    }
  }
  const order = new Map(wiring.module.cells.map((cell, index) => [cell, index]));
  const place = ({ cells }: FloatArithmetic): number => present(order.get(cells[0]));
  return found.sort((a, b) => place(a) - place(b));
}
