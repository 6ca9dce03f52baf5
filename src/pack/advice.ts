import type { Cell, Net, Register } from "../netlist/cells.js";
import type { DiagnosticCode } from "../support/diagnostics/catalogue/index.js";
import { problem, type Diagnostic } from "../support/diagnostics/diagnostic.js";
import type { SourceLocation } from "../support/location.js";
import { absorbFromGroup, isRegistered, valuesOf, type RegisterAssignment } from "./pin-groups.js";
import { whyNotPackable } from "./pipeline-register.js";
import type { Wiring } from "./wiring.js";

/** A packing that was missed. Those of one line and cause become one piece of advice. */
export interface PackingAdvice {
  readonly code: DiagnosticCode;
  readonly location: SourceLocation | undefined;
  readonly cause: string;
  readonly hint: string;
  /** The 18 x 19 multipliers that the cure would save, and the start of the words that say so. */
  readonly saving?: { readonly halves: number; readonly cure: string } | undefined;
}

/** One piece of advice for each line and cause, with the savings added up. */
export function mergeAdvice(advice: Iterable<PackingAdvice>): PackingAdvice[] {
  const found = new Map<string, PackingAdvice>();
  for (const item of advice) {
    const key = [item.location?.file, item.location?.line, item.cause].join();
    const first = found.get(key);
    const halves = (first?.saving?.halves ?? 0) + (item.saving?.halves ?? 0);
    found.set(key, { ...(first ?? item), saving: item.saving && { ...item.saving, halves } });
  }
  return [...found.values()];
}

function blocks(halves: number): string {
  if (halves === 1) return "half a block";
  return halves === 2 ? "1 block" : `${halves / 2} blocks`;
}

export function asDiagnostic({ code, location, cause, hint, saving }: PackingAdvice): Diagnostic {
  const gain = saving ? `; ${saving.cure} would save ${blocks(saving.halves)}` : "";
  return problem(code, { message: `${cause}${gain}.`, hint, location });
}

/** Why a register stays in the fabric, as the end of a sentence, and the cure. */
type Reason = readonly [cause: string, hint: string];

const UNEVEN: Reason = [
  "has no like on the other input of its pre-adder",
  "Give both inputs of the adder the same register.",
];

export function registerAdvice(register: Register, [cause, hint]: Reason): PackingAdvice {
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
export function inputRegisterAdvice(
  wiring: Wiring,
  assignment: RegisterAssignment,
  reason: Reason,
): PackingAdvice[] {
  return assignment.pinGroups
    .filter((pinGroup) => !isRegistered(assignment, pinGroup))
    .flatMap((pinGroup) =>
      valuesOf([pinGroup]).flatMap((value) => {
        const driver = pastSlices(wiring.driver(value.net), (net) => wiring.driver(net), "input");
        const cell = value.moved[0]?.register ?? driver;
        if (cell?.kind !== "register" || wiring.belongsToMemory(cell)) return [];
        const uneven = pinGroup.pins.length > 1 && !absorbFromGroup(wiring, pinGroup);
        return registerAdvice(cell, whyNotPackable(cell) ?? (uneven ? UNEVEN : reason));
      }),
    );
}

/** The register that alone reads `net`, if no block could ever hold it. */
export function outputRegisterAdvice(wiring: Wiring, net: Net): PackingAdvice[] {
  const cell = pastSlices(wiring.soleReader(net), (next) => wiring.soleReader(next), "output");
  const reason = cell?.kind === "register" ? whyNotPackable(cell) : undefined;
  return cell?.kind === "register" && reason ? [registerAdvice(cell, reason)] : [];
}
