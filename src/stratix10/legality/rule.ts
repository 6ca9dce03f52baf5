import { constantValue } from "../../netlist/cells.js";
import type { DiagnosticCode } from "../../support/diagnostics/catalogue/index.js";
import { problem, type Diagnostic } from "../../support/diagnostics/diagnostic.js";
import { CONTROL_REGISTERS, type Control } from "../fixed/modes.js";
import type { FixedBlock, PlacedBlock, Use } from "./survey.js";

/** A broken rule, before it is given the block's line. */
export interface Finding {
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly hint: string;
}

/** Gives nothing if the block keeps the rule. */
export type Rule<B extends PlacedBlock> = (block: B) => Finding | undefined;

export function report({ cell }: PlacedBlock, { code, message, hint }: Finding): Diagnostic {
  return problem(code, { message, hint, location: cell.location });
}

export function applyRules<B extends PlacedBlock>(
  block: B,
  rules: readonly Rule<B>[],
): Diagnostic[] {
  return rules.flatMap((rule) => rule(block) ?? []).map((finding) => report(block, finding));
}

/** A control with a register of its own is in use, whatever drives it. */
export function controlUse({ config, use }: FixedBlock, control: Control): Use {
  const registered = CONTROL_REGISTERS[control].some((name) => config[name] !== "none");
  return registered ? "driven" : use(control);
}

/** A fault that only using `control` commits. While that is not known, it is a warning. */
export function ifUsed(block: FixedBlock, control: Control, fault: Finding): Finding | undefined {
  const use = controlUse(block, control);
  if (use !== "offered") return use === "driven" ? fault : undefined;
  const message = `The port ${control} must stay low. ${fault.message}`;
  return { ...fault, code: "port-must-stay-low", message };
}

/** Whether a pin is open or constant. */
export function isSteady({ cell }: PlacedBlock, pin: string): boolean {
  const net = cell.inputs[pin];
  return !net || constantValue(net) !== undefined;
}

/** A parameter with its value, as a message quotes it. */
export function setting<Config>(config: Config, name: keyof Config & string): string {
  return `${name} = ${JSON.stringify(config[name])}`;
}

export function signedness(signed: boolean): string {
  return signed ? "signed" : "unsigned";
}
