import { describe, expect, it } from "vitest";
import { circuit } from "../../dsl/circuit.js";
import { nativeFixedDsp } from "../../dsl/cores/native-fixed.js";
import type { Scope } from "../../dsl/scope.js";
import type { Signal } from "../../dsl/signal.js";
import { float32, sint } from "../../dsl/types.js";
import { times } from "../../src/support/lists.js";
import type { Settings } from "../support/blocks.js";
import { ALL } from "../support/environment.js";
import { diagnosticsOf, nativeFor, SUM, SYSTOLIC, WIDE } from "./bench.js";

type Ports = Record<string, Signal>;
type Place = (parameters: Settings, ports?: Record<string, Signal | number | undefined>) => Ports;

/** A design whose blocks take `x` on every operand, and whose outputs are what `body` returns. */
function wired(body: (place: Place, m: Scope, x: Signal) => Signal[], cascadeLimit?: number) {
  const design = (m: Scope) => {
    const x = m.input(sint(18));
    const place: Place = (parameters, ports) => {
      const block = nativeFor(parameters);
      const operands = block.module.ports
        .filter(({ name }) => /^[ab][xyz]$/.test(name))
        .map(({ name, net }) => [name, x.reinterpret(net.type)]);
      return m.instance(block as never, { ...Object.fromEntries(operands), ...ports });
    };
    const outputs = body(place, m, x).map((signal, index) => [`y${index}`, signal]);
    return { inputs: { x }, outputs: Object.fromEntries(outputs) };
  };
  return diagnosticsOf(circuit("wired", design, { cascadeLimit }));
}

const CHAINED = { ...SUM, use_chainadder: true };
const SCANS_OUT = { ...SUM, scan_out_width: 18 };
const SCANNED = { ...SUM, ay_use_scan_in: true };
const BOTH = { ...CHAINED, ...SCANNED };
const FLOAT = { operation_mode: "sp_mult_add", output_clock: "0" };

const summary = (found: ReturnType<typeof wired>) =>
  found.map(({ code, message }) => `${code}: ${message}`).join("\n");

describe("cascade wiring", () => {
  it("takes both buses from one block, beside its result", () => {
    const found = wired((place) => {
      const { resulta, chainout, scanout } = place(SCANS_OUT);
      return [resulta, place(BOTH, { chainin: chainout, scanin: scanout }).resulta];
    });
    expect(found).toEqual([]);
  });

  it("takes an idle 0 at the head", () => {
    expect(wired((place, _, x) => [place(BOTH, { chainin: 0 }).resulta, x.reg()])).toEqual([]);
  });

  const FAULTS: Record<string, [Parameters<typeof wired>[0], RegExp]> = {
    "chainin from the fabric": [
      (place, _, x) => [place(CHAINED, { chainin: x.reg() }).resulta],
      /chainin can come only from the chainout/,
    ],
    "chainin from a constant": [
      (place) => [place(CHAINED, { chainin: 1 }).resulta],
      /chainin can come only/,
    ],
    "chainin from resulta": [
      (place) => [place(CHAINED, { chainin: place(SUM).resulta }).resulta],
      /chainin can come only/,
    ],
    "scanin from a port of a larger design": [
      (place, _, x) => [place(SCANNED, { scanin: x }).resulta.reg()],
      /scanin can come only/,
    ],
    "chainout into logic": [(place) => [place(SUM).chainout.add(1)], /chainout reaches only/],
    "scanout to a port of a larger design": [
      (place) => [place(SCANS_OUT).scanout, place(SUM).resulta],
      /scanout reaches only/,
    ],
    "scanout to an operand": [
      (place) => [place(SUM, { ay: place(SCANS_OUT).scanout }).resulta],
      /scanout reaches only/,
    ],
    "part of the chain": [
      (place) => [place(CHAINED, { chainin: place(SUM).chainout.bits(15, 0) }).resulta],
      /whole chainout/,
    ],
    "a scan path that widens": [
      (place) => [
        place({ ...SCANNED, ay_scan_in_width: 19 }, { scanin: place(SCANS_OUT).scanout }).resulta,
      ],
      /whole scanout/,
    ],
    "a chain between the two kinds": [
      (place) => [
        place(
          { ...FLOAT, use_chainin: true },
          { chainin: place(SUM).chainout.reinterpret(float32) as never },
        ).resulta,
      ],
      /fixed-point block and a floating-point one/,
    ],
    "two successors": [
      (place) => {
        const { chainout, scanout } = place(SCANS_OUT);
        return [place(CHAINED, { chainin: chainout }), place(SCANNED, { scanin: scanout })].map(
          ({ resulta }) => resulta,
        );
      },
      /may feed 1 block/,
    ],
    "two predecessors": [
      (place) => [
        place(BOTH, { chainin: place(SUM).chainout, scanin: place(SCANS_OUT).scanout }).resulta,
      ],
      /from the same block/,
    ],
    "a ring": [
      (place, m) => {
        const chainin = m.wire(sint(64));
        const last = place(CHAINED, { chainin: place(CHAINED, { chainin }).chainout });
        chainin.drive(last.chainout);
        return [last.resulta];
      },
      /ring/,
    ],
  };

  it.each(Object.entries(FAULTS))("refuses %s", (_, [body, message]) => {
    const found = wired(body);
    expect(found).toMatchObject([{ code: "cascade-wiring" }]);
    expect(found[0].message).toMatch(message);
  });

  it("refuses a chain into a block that does not add it", () => {
    const found = wired((place) => [place(SUM, { chainin: place(SUM).chainout }).resulta]);
    expect(summary(found)).toMatch(/^feature-conflict: chainin is driven.*use_chainadder/);
  });
});

/** Each block chains into the next. `head` gives the first one's controls. */
function chain(blocks: Settings[], head: Record<string, number> = {}, cascadeLimit?: number) {
  return wired((place) => {
    const last = blocks.slice(1).reduce(
      (before, block) => {
        const flag = /^sp_/.test(String(block.operation_mode)) ? "use_chainin" : "use_chainadder";
        return place({ ...block, [flag]: true }, { chainin: before.chainout });
      },
      place(blocks[0], head),
    );
    return [last.resulta];
  }, cascadeLimit);
}

describe("a cascade", () => {
  it.each([
    [SYSTOLIC, undefined, 8],
    [SUM, undefined, 8],
    [WIDE, undefined, 11],
    [FLOAT, undefined, 27],
    [SUM, 3, 3],
    [SUM, 12, 12],
  ])("is warned of above its limit", (block, cascadeLimit, limit) => {
    const ofLength = (length: number) =>
      chain(
        times(length, () => block),
        {},
        cascadeLimit,
      );
    expect(ofLength(limit)).toEqual([]);
    expect(ofLength(limit + 1)).toMatchObject([{ code: "cascade-too-long", severity: "warning" }]);
  });

  it.runIf(ALL)("may not outgrow the 44 bits of a systolic chain", () => {
    // Each block adds up to 2 * 2^34, so 256 of them reach 2^43.
    const ofLength = (length: number) =>
      chain(
        times(length, () => SYSTOLIC),
        {},
        300,
      );
    expect(ofLength(255)).toEqual([]);
    expect(summary(ofLength(256))).toMatch(/^cascade-overflow: .* 44 bits .* need 45 signed bits/);
  });

  it("counts the preload toward those bits", () => {
    const preloaded = (load_const_value: number) =>
      chain([{ ...SYSTOLIC, load_const_value }, SYSTOLIC], { loadconst: 1 });
    expect(preloaded(42)).toEqual([]);
    expect(preloaded(43)).toMatchObject([{ code: "cascade-overflow" }]);
  });

  const UNSIGNED = {
    ...SYSTOLIC,
    ...{ signed_max: false, signed_may: false, signed_mbx: false, signed_mby: false },
    ...{ ax_width: 17, bx_width: 17 },
  };

  it.each([
    [[SYSTOLIC, SYSTOLIC], { accumulate: 1 }, /accumulates/],
    [[UNSIGNED, UNSIGNED], { negate: 1 }, /can be negative/],
    [[UNSIGNED, SYSTOLIC], {}, /between signed and unsigned/],
    [[SYSTOLIC, SUM], {}, /low 44 bits/],
    [[{ ...SUM, output_clock: "none" }, SUM], {}, /LNT-50007/],
    [[{ ...FLOAT, operation_mode: "sp_mult" }, FLOAT], {}, /chainout in sp_mult/],
  ])("is warned of where the evidence ends", (blocks, head, message) => {
    expect(chain([blocks[1], blocks[1]])).toEqual([]);
    const found = chain(blocks, head);
    expect(found).toMatchObject([{ code: "unconfirmed-configuration" }]);
    expect(found[0].message).toMatch(message);
  });
});

it("reports a warning once for each line", () => {
  const doubtful = { ...SUM, result_a_width: 1 };
  const found = wired((place, m) => [
    m.concat(...times(5, () => place(doubtful).resulta)),
    m.instance(nativeFixedDsp(doubtful), {}).resulta,
  ]);
  expect(found).toHaveLength(2);
});
