import { constantValue, type Cell, type Net, type Operation } from "../../netlist/cells.js";
import { keepsLowBits } from "../../netlist/live-bits.js";
import { at } from "../../support/invariant.js";
import type { Weight } from "../adder-tree.js";
import type { PipelineRegister } from "../pipeline-register.js";
import type { Wiring } from "../wiring.js";
import { aligned, productsOf, type Product } from "./products.js";

/** A term of a sum that is not one of its own products. */
export interface Addend extends Weight {
  readonly net: Net;
  /** The stages between the net and the sum, latest first. */
  readonly after: readonly PipelineRegister[];
}

/** A tree of adders with no register in it, and at least one multiplier among its leaves. */
export interface Sum {
  readonly root: Operation;
  /** How many of its low bits matter. */
  readonly bits: number;
  readonly products: readonly Product[];
  readonly addends: readonly Addend[];
}

export function isAdder(cell: Cell | undefined): cell is Operation {
  return cell?.kind === "operation" && (cell.operator === "add" || cell.operator === "sub");
}

export function isBlockMultiplier(cell: Cell | undefined): cell is Operation {
  return cell?.kind === "operation" && cell.operator === "mul" && cell.style !== "logic";
}

/** Gathers the terms below `root`, and adds the cells that it passes to `visited`. */
function sumAt(wiring: Wiring, root: Operation, visited: Set<Cell>): Sum & { cells: Cell[] } {
  const bits = wiring.bitsThatMatter(root);
  const products: Product[] = [];
  const addends: Addend[] = [];
  const cells: Cell[] = [];
  const terms: Addend[] = [];

  const take = (cell: Operation, { negative, shift, after }: Omit<Addend, "net">): boolean => {
    if (isAdder(cell)) {
      if (after.length > 0) return false;
      terms.push({ net: cell.b, negative: negative !== (cell.operator === "sub"), shift, after });
      terms.push({ net: cell.a, negative, shift, after });
    } else {
      const tiles = productsOf(wiring, cell, bits - shift);
      // The registers after a tiled product belong to its own adder tree.
      if (after.length > 0 && tiles.length > 1) return false;
      for (const tile of tiles)
        products.push({ ...tile, negative, shift: shift + tile.shift, after });
    }
    visited.add(cell);
    cells.push(cell);
    return true;
  };

  take(root, { negative: false, shift: 0, after: [] });
  for (let term = terms.pop(); term; term = terms.pop()) {
    if (constantValue(term.net) === 0n) continue;
    const source = wiring.sources(term.net, bits - term.shift).at(-1);
    const cell = source?.driver;
    const shift = term.shift + (source?.shift ?? 0);
    const taken =
      source?.exclusive &&
      (isAdder(cell) || isBlockMultiplier(cell)) &&
      !visited.has(cell) &&
      keepsLowBits(cell, bits - shift) &&
      take(cell, { ...term, shift, after: source.stages });
    if (!taken) addends.push(term);
  }
  const lowest = [...products, ...addends].reduce((low, { shift }) => Math.min(low, shift), bits);
  const lined = products.map((product) => aligned(product, lowest));
  const allLineUp = lined.every(({ shift }) => shift === lowest);
  return { root, bits, products: allLineUp ? lined : products, addends, cells };
}

/** One step of a transposed filter: one 18 x 19 product, and one other term that varies. */
function stepOf({ products, addends }: Sum): readonly [Product, Addend] | undefined {
  const [[product], [addend]] = [products, addends];
  if (product?.size !== 18 || !addend || products.length + addends.length > 2) return undefined;
  return constantValue(addend.net) === undefined ? [product, addend] : undefined;
}

/** Joins the steps of a transposed filter in twos, so that each two can share a block. */
function joinSteps(wiring: Wiring, sums: readonly Sum[]): Sum[] {
  const joined = new Map<Net, Sum>();
  for (const sum of sums) {
    joined.set(sum.root.output, sum);
    const [product, link] = stepOf(sum) ?? [];
    if (!product || !link) continue;
    const { net, stages, exclusive, shift } = at(
      wiring.sources(link.net, sum.bits - link.shift),
      -1,
    );
    const earlier = exclusive && stages.length === 1 ? joined.get(net) : undefined;
    const step = earlier && stepOf(earlier);
    if (!step || earlier === sum || !keepsLowBits(earlier.root, sum.bits - link.shift - shift))
      continue;
    const carried = <T extends Product | Addend>(term: T): T => ({
      ...term,
      negative: term.negative !== link.negative,
      shift: term.shift + link.shift + shift,
      after: [...stages, ...term.after],
    });
    joined.delete(net);
    const terms = { products: [carried(step[0]), product], addends: [carried(step[1])] };
    joined.set(sum.root.output, { ...sum, ...terms });
  }
  return [...joined.values()];
}

/** Every sum of a module that needs a block, each after those that it reads. It claims their cells. */
export function findSums(wiring: Wiring): Sum[] {
  const visited = new Set<Cell>();
  const sums: Sum[] = [];
  for (const cell of wiring.module.cells.toReversed()) {
    if (visited.has(cell) || !(isAdder(cell) || isBlockMultiplier(cell))) continue;
    const { cells, ...sum } = sumAt(wiring, cell, visited);
    if (!cells.some(isBlockMultiplier)) continue;
    for (const member of cells) wiring.claim(member);
    sums.push(sum);
  }
  return joinSteps(wiring, sums.reverse());
}
