import type { ModuleBuilder } from "../../netlist/builder.js";
import type { Cell, Net, Operation } from "../../netlist/cells.js";
import type { Module } from "../../netlist/netlist.js";
import { rewriteModule } from "../../netlist/rewrite.js";
import { at } from "../../support/invariant.js";
import { chunks } from "../../support/lists.js";
import { keepsLowBits } from "../demand.js";
import { isAdder, isBlockMultiplier } from "../fixed/sums.js";
import { Wiring } from "../wiring.js";

interface Term {
  readonly net: Net;
  readonly negative: boolean;
}

function isExactAdder(cell: Cell | undefined): cell is Operation {
  return isAdder(cell) && keepsLowBits(cell, Infinity);
}

function termsOf(wiring: Wiring, root: Operation): Term[] {
  const terms: Term[] = [];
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
  const isProduct = ({ net }: Term): number =>
    Number(isBlockMultiplier(at(wiring.sources(net, Infinity), -1).driver));
  return terms.sort((a, b) => isProduct(b) - isProduct(a));
}

function tree(builder: ModuleBuilder, terms: readonly Term[]): Term {
  if (terms.length === 1) return at(terms, 0);
  const sums = chunks(terms, 2).map((pair) =>
    pair.reduce((p, q) => {
      const [first, second] = p.negative && !q.negative ? [q, p] : [p, q];
      const operator = first.negative === second.negative ? "add" : "sub";
      return { ...first, net: builder.operation(operator, first.net, second.net) };
    }),
  );
  return tree(builder, sums);
}

/** `module` with each sum of many terms as a balanced tree, however its adders were written. */
export function balanced(module: Module): Module {
  const wiring = new Wiring(module);
  return rewriteModule(module, (cell, copier) => {
    if (!isExactAdder(cell) || isExactAdder(wiring.soleReader(cell.output))) {
      copier.copy(cell);
      return;
    }
    const terms = termsOf(wiring, cell).map((term) => ({ ...term, net: copier.get(term.net) }));
    // A sum has a positive term, and so its tree is positive.
    copier.set(cell.output, tree(copier.builder, terms).net);
  });
}
