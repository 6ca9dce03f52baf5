import { expect, it } from "vitest";
import { circuit } from "../../dsl/circuit.js";
import { dotProduct } from "../../dsl/cores/composites/dot-product.js";
import { sint, uint } from "../../dsl/types.js";
import { elaborate } from "../../src/elaborate.js";
import type { Elaboratable } from "../../src/netlist/netlist.js";
import { ASSUMPTIONS, assumptionsOf } from "../../src/stratix10/assumptions.js";
import { blocksCircuit } from "../support/blocks.js";
import { FULL, nativeFor } from "./bench.js";
import { cascadesFrom } from "./differential.js";

const idsOf = (design: Elaboratable) => assumptionsOf(elaborate(design).top).map(({ id }) => id);

it("gives a design only what its blocks rest on", () => {
  const noBlocks = circuit("wire", (m) => {
    const x = m.input(sint(8));
    return { inputs: { x }, outputs: { y: x.reg() } };
  });
  expect(idsOf(noBlocks)).toEqual([]);
  expect(idsOf(nativeFor(FULL))).toEqual([
    "fixed-interface",
    "fixed-latency",
    "power-up",
    "low-bits",
  ]);
  expect(idsOf(dotProduct({ length: 8, form: "direct" }))).toContain("float-vector-modes");
  expect(idsOf(dotProduct({ length: 8, form: "systolic" }))).not.toContain("float-vector-modes");
});

it("has no row that no block or memory rests on, and no id twice", () => {
  const ids = ASSUMPTIONS.map(({ id }) => id);
  const memories = circuit("memories", (m) => {
    const [address, data] = [m.input(uint(8)), m.input(sint(8))];
    const read = (at) =>
      m
        .memory(sint(8), { contents: [1], write: { address: at, data } })
        .read(at)
        .delay(2, { reset: false });
    return {
      inputs: { address, data },
      outputs: { y: read(address), z: read(address.bits(4, 0)) },
    };
  });
  expect([blocksCircuit(cascadesFrom(0, 100)), memories].flatMap(idsOf)).toEqual([...new Set(ids)]);
});
