import type { Cell, Net, Operation } from "../../netlist/cells.js";
import { keepsLowBits } from "../../netlist/live-bits.js";
import type { Module } from "../../netlist/netlist.js";
import { rewriteModule } from "../../netlist/rewrite.js";
import { at } from "../../support/invariant.js";
import { adderTree, type SignedTerm } from "../adder-tree.js";
import { isAdder, isBlockMultiplier } from "../fixed/sums.js";
import { Wiring } from "../wiring.js";

function isExactAdder(cell: Cell | undefined): cell is Operation {
  return isAdder(cell) && keepsLowBits(cell, Infinity);
}

function termsOf(wiring: Wiring, root: Operation): Omit<SignedTerm, "shift">[] {
  const terms: Omit<SignedTerm, "shift">[] = [];
  const open = [{ net: root.output, negative: false }];
  for (let term = open.pop(); term; term = open.pop()) {
    const { net, negative } = term;
    const cell = wiring.driver(net);
    if (isExactAdder(cell) && (cell === root || wiring.soleReader(net)))
      open.push(
        { net: cell.b, negative: negative !== (cell.operator === "sub") },
        { net: cell.a, negative },
      );
    else terms.push(term);
  }
  // Products go side by side, so that each two can share a block.
  const isProduct = ({ net }: { net: Net }): number =>
    Number(isBlockMultiplier(at(wiring.sources(net, Infinity), -1).driver));
  return terms.sort((a, b) => isProduct(b) - isProduct(a));
}

/** `module` with each sum of many terms as a balanced tree, however its adders were written. */
export function balanced(module: Module): Module {
  const wiring = new Wiring(module);
  return rewriteModule(module, (cell, copier) => {
    if (!isExactAdder(cell) || isExactAdder(wiring.soleReader(cell.output))) {
      copier.copy(cell);
      return;
    }
    const terms = termsOf(wiring, cell).map((term) => ({
      ...term,
      net: copier.get(term.net),
      shift: 0,
    }));
    copier.set(cell.output, adderTree(copier.builder, terms));
  });
}
