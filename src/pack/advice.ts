import type { Cell, Net, Register } from "../netlist/cells.js";
import type { DiagnosticCode } from "../support/diagnostics/catalogue/index.js";
import { problem, type Diagnostic } from "../support/diagnostics/diagnostic.js";
import type { SourceLocation } from "../support/location.js";
import { isRegistered, peelFeed, valuesOf, type Fit } from "./feed.js";
import { obstacle } from "./stage.js";
import type { Wiring } from "./wiring.js";

/** A packing that was missed. Those of one line and cause become one piece of advice. */
export interface Miss {
  readonly code: DiagnosticCode;
  readonly location: SourceLocation | undefined;
  readonly cause: string;
  readonly hint: string;
  /** The 18 x 19 multipliers that the cure would save, and the start of the words that say so. */
  readonly saving?: { readonly halves: number; readonly cure: string } | undefined;
}

/** One miss for each line and cause, with the savings added up. */
export function gathered(misses: Iterable<Miss>): Miss[] {
  const found = new Map<string, Miss>();
  for (const miss of misses) {
    const key = [miss.location?.file, miss.location?.line, miss.cause].join();
    const first = found.get(key);
    const halves = (first?.saving?.halves ?? 0) + (miss.saving?.halves ?? 0);
    found.set(key, { ...(first ?? miss), saving: miss.saving && { ...miss.saving, halves } });
  }
  return [...found.values()];
}

function blocks(halves: number): string {
  if (halves === 1) return "half a block";
  return halves === 2 ? "1 block" : `${halves / 2} blocks`;
}

export function adviceFor({ code, location, cause, hint, saving }: Miss): Diagnostic {
  const gain = saving ? `; ${saving.cure} would save ${blocks(saving.halves)}` : "";
  return problem(code, { message: `${cause}${gain}.`, hint, location });
}

/** Why a register stays in the fabric, as the end of a sentence, and the cure. */
type Reason = readonly [cause: string, hint: string];

const UNEVEN: Reason = [
  "has no like on the other input of its pre-adder",
  "Give both inputs of the adder the same register.",
];

export function registerMiss(register: Register, [cause, hint]: Reason): Miss {
  return {
    code: "register-not-packed",
    location: register.location,
    cause: `This register stays in the fabric, because it ${cause}`,
    hint,
  };
}

function pastSlices(
  first: Cell | undefined,
  next: (net: Net) => Cell | undefined,
  side: "input" | "output",
): Cell | undefined {
  let cell = first;
  while (cell?.kind === "slice") cell = next(cell[side]);
  return cell;
}

/** The registers just before a block's unregistered pins. `reason` is for those that could fit. */
export function inputMisses(wiring: Wiring, fit: Fit, reason: Reason): Miss[] {
  return fit.feeds
    .filter((feed) => !isRegistered(fit, feed))
    .flatMap((feed) =>
      valuesOf([feed]).flatMap((value) => {
        const driver = pastSlices(wiring.driver(value.net), (net) => wiring.driver(net), "input");
        const cell = value.moved[0]?.register ?? driver;
        if (cell?.kind !== "register") return [];
        const uneven = feed.pins.length > 1 && !peelFeed(wiring, feed);
        return registerMiss(cell, obstacle(cell) ?? (uneven ? UNEVEN : reason));
      }),
    );
}

/** The register that alone reads `net`, if no block could ever hold it. */
export function outputMisses(wiring: Wiring, net: Net): Miss[] {
  const cell = pastSlices(wiring.soleReader(net), (next) => wiring.soleReader(next), "output");
  const reason = cell?.kind === "register" ? obstacle(cell) : undefined;
  return cell?.kind === "register" && reason ? [registerMiss(cell, reason)] : [];
}
