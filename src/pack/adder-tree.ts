/** Sums of terms that each have a sign and a weight. */
import { ModuleBuilder } from "../netlist/builder.js";
import type { Net } from "../netlist/cells.js";
import type { FixedType } from "../netlist/types.js";
import { at } from "../support/invariant.js";
import { chunks } from "../support/lists.js";

/** How something counts in a sum: times 2^shift, and perhaps negated. */
export interface Weight {
  readonly negative: boolean;
  readonly shift: number;
}

export interface SignedTerm extends Weight {
  readonly net: Net;
}

export function treeDepth(leaves: number): number {
  return Math.ceil(Math.log2(Math.max(leaves, 1)));
}

/** How one adder joins two terms with no negation. The result has the sign of the first. */
export function signedPair<T extends { readonly negative: boolean }>(
  p: T,
  q: T,
): { first: T; second: T; operator: "add" | "sub" } {
  const [first, second] = p.negative && !q.negative ? [q, p] : [p, q];
  return { first, second, operator: first.negative === second.negative ? "add" : "sub" };
}

function added(builder: ModuleBuilder, p: SignedTerm, q: SignedTerm, bits: number): SignedTerm {
  const { first, second, operator } = signedPair(p, q);
  const shift = Math.min(first.shift, second.shift);
  const aligned = (term: SignedTerm): Net => builder.shift(term.net, term.shift - shift);
  const net = builder.operation(operator, aligned(first), aligned(second));
  const width = Math.max(Math.min(net.type.width, bits - shift), 1);
  return {
    net: builder.cast(net, { ...net.type, width } as FixedType),
    shift,
    negative: first.negative,
  };
}

interface TreeOptions {
  /** How many low bits of the sum matter. */
  readonly bits?: number;
  /** Puts registers, if any, after each net of a level. */
  readonly afterLevel?: (net: Net, level: number) => Net;
}

/** A balanced tree, which adds neighbours on each level. */
export function adderTree(
  builder: ModuleBuilder,
  leaves: readonly SignedTerm[],
  { bits = Infinity, afterLevel = (net) => net }: TreeOptions = {},
): Net {
  const zero = builder.constant(0n);
  if (leaves.length === 0) return zero;
  let terms = leaves;
  for (let level = 0; terms.length > 1; level++) {
    terms = chunks(terms, 2)
      .map((pair) => pair.reduce((p, q) => added(builder, p, q, bits)))
      .map((term) => ({ ...term, net: afterLevel(term.net, level) }));
  }
  const { net, negative, shift } = at(terms, 0);
  return builder.shift(negative ? builder.operation("sub", zero, net) : net, shift);
}
