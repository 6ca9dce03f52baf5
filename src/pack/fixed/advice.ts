import { constantValue, type Net, type Operation } from "../../netlist/cells.js";
import { narrowestType } from "../../netlist/range.js";
import { SUM_BITS } from "../../stratix10/fixed/capacity.js";
import { at } from "../../support/invariant.js";
import { groupBy, sumOf, times } from "../../support/lists.js";
import { inputRegisterAdvice, outputRegisterAdvice, type PackingAdvice } from "../advice.js";
import type { OutputRegister } from "../wiring.js";
import { cascadeLimit } from "./cascade.js";
import { extrasOf } from "./extras.js";
import { cheaperWidths, type Widths } from "./narrowing.js";
import { blocksOf, MergeLevel, type Context, type Plan } from "./plan.js";
import type { Product } from "./products.js";
import type { Sum } from "./sums.js";
import { halvesOf, tiling } from "./tiling.js";

/** The most bits that it is reasonable to ask a user to give up. */
const BITS_TO_SPARE = 3;
/** A few bits make little difference to a product of more multipliers than this. */
const LARGEST_ADVISED = 32;

const CONFLICT = [
  "does not agree with the other registers of its DSP block, which has three enables, one kind of clear, one clear for its inputs and one for the rest",
  "Give the registers around a multiplier the same reset, or none.",
] as const;

const BLOCKS_SHORT = [
  "would keep its multiplier from sharing a block, and blocks are short",
  "Raise the budget, or give all lone multipliers the same registers.",
] as const;

/** The smallest cut in the operands of `cell` that would take fewer multipliers. */
function widthAdvice(cell: Operation, products: readonly Product[]): PackingAdvice[] {
  const halves = sumOf(products, ({ size }) => halvesOf(size));
  if (halves === 1 || halves > LARGEST_ADVISED) return [];
  const width = (net: Net): number => narrowestType(net.range).width;
  const [wide, narrow] = width(cell.a) < width(cell.b) ? [cell.b, cell.a] : [cell.a, cell.b];
  const cuts = times(BITS_TO_SPARE, (less) => [
    [less + 1, 0],
    [0, less + 1],
    ...times(less + 1, (other) => [less + 1, other + 1]),
  ]).flat();
  const candidates = cuts.map(([fromWide = 0, fromNarrow = 0]): Widths => [
    width(wide) - fromWide,
    width(narrow) - fromNarrow,
  ]);
  const cheaper = cheaperWidths(
    candidates,
    halves,
    (a, b) => tiling(a(wide.range), b(narrow.range)).halves,
  );
  if (!cheaper) return [];
  const [wideBits, narrowBits] = cheaper.widths;
  const [net, bits] = wideBits < width(wide) ? [wide, wideBits] : [narrow, narrowBits];
  const both = wideBits < width(wide) && narrowBits < width(narrow);
  const operand =
    constantValue(net) === undefined ? `${width(net)}-bit data` : `A ${width(net)}-bit coefficient`;
  const subject = both ? `A product of ${width(wide)} x ${width(narrow)} bits` : operand;
  const cost = products.length === 1 ? "27 x 27" : `${products.length} multipliers per product`;
  return [
    {
      code: "costly-width",
      location: cell.location,
      cause: `${subject} forces ${cost}`,
      hint: "Requantize before the multiplier, if the precision can be spared.",
      saving: {
        halves: cheaper.saved,
        cure: both ? `${wideBits} x ${narrowBits} bits` : `${bits} bits`,
      },
    },
  ];
}

/** Why a sum that has addends of its own does not add them inside a block. */
function adderCause(
  context: Context,
  sum: Sum,
  outputRegisters: readonly OutputRegister[],
): string[] {
  const { wiring } = context;
  const { chain, feedback } = extrasOf(context, sum, outputRegisters[0]) ?? {};
  const last = chain?.plan.blocks[0];
  if (last && last.position >= cascadeLimit(context, last))
    return [`its cascade is at the limit of ${last.position} blocks`, "Raise cascadeLimit."];
  if (feedback && sum.bits > SUM_BITS)
    return [`a block accumulates only ${SUM_BITS} bits`, "Narrow the accumulator."];
  const shared = sum.addends.some(({ net }) => {
    const source = at(wiring.sources(net, Infinity), -1);
    return !source.exclusive && context.loneProducts.has(source.net);
  });
  return shared && sum.products.length % 2 === 1
    ? [
        "one of its products is read elsewhere too",
        "If nothing else needed that product, the two could share a block and its adder.",
      ]
    : [];
}

function adderAdvice(
  context: Context,
  plan: Plan,
  outputRegisters: readonly OutputRegister[],
): PackingAdvice[] {
  const { sum, addends, blocks } = plan;
  if (addends.length === 0 || blocks.length === 0) return [];
  const [cause, hint] = adderCause(context, sum, outputRegisters);
  if (cause === undefined || hint === undefined) return [];
  const { location } = sum.root;
  return [
    {
      code: "adder-not-packed",
      location,
      cause: `This adder stays in the fabric, because ${cause}`,
      hint,
    },
  ];
}

/** What `plan` leaves in the fabric or spends in blocks, that a small change would avoid. */
export function adviceOn(
  context: Context,
  plan: Plan,
  outputRegisters: readonly OutputRegister[],
): PackingAdvice[] {
  const { wiring } = context;
  const { products, root } = plan.sum;
  return [
    ...[...groupBy(products, ({ cell }) => cell)].flatMap(([cell, own]) => widthAdvice(cell, own)),
    ...blocksOf(plan).flatMap((block) =>
      inputRegisterAdvice(
        wiring,
        block.assignment,
        context.mergeLevel === MergeLevel.dropRegisters ? BLOCKS_SHORT : CONFLICT,
      ),
    ),
    ...outputRegisterAdvice(wiring, root.output),
    ...adderAdvice(context, plan, outputRegisters),
  ];
}
