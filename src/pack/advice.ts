import type { Cell, Net, Register } from "../netlist/cells.js";
import type { DiagnosticCode } from "../netlist/diagnostics/catalogue/index.js";
import { problem, type Diagnostic } from "../netlist/diagnostics/diagnostic.js";
import type { SourceLocation } from "../netlist/location.js";
import { isRegistered, valuesOf, type Fit } from "./feed.js";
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

const CONFLICT = [
  "does not agree with the other registers of its DSP block, which has three enables, one kind of clear, one clear for its inputs and one for the rest",
  "Give the registers around a multiplier the same reset, or none.",
] as const;

function registerMiss(register: Register, [cause, hint]: readonly [string, string]): Miss {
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

/** The registers just before a block's unregistered pins, and why each is not inside. */
export function inputMisses(wiring: Wiring, fit: Fit): Miss[] {
  return valuesOf(fit.feeds.filter((feed) => !isRegistered(fit, feed))).flatMap((value) => {
    const driver = pastSlices(wiring.driver(value.net), (net) => wiring.driver(net), "input");
    const cell = value.moved[0]?.register ?? driver;
    return cell?.kind === "register" ? registerMiss(cell, obstacle(cell) ?? CONFLICT) : [];
  });
}

/** The register that alone reads `net`, if no block could ever hold it. */
export function outputMisses(wiring: Wiring, net: Net): Miss[] {
  const cell = pastSlices(wiring.soleReader(net), (next) => wiring.soleReader(next), "output");
  const reason = cell?.kind === "register" ? obstacle(cell) : undefined;
  return cell?.kind === "register" && reason ? [registerMiss(cell, reason)] : [];
}
