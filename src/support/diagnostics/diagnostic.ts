import { callSite, type SourceLocation } from "../location.js";
import type { Severity } from "./catalogue/entry.js";
import { CATALOGUE, type DiagnosticCode } from "./catalogue/index.js";

/** Another place that bears on a diagnostic: the other driver, or a hop of a loop. */
export interface RelatedPlace {
  /** What happens there. */
  readonly message: string;
  /** The user's line, if there is one. */
  readonly location: SourceLocation | undefined;
}

/** An error, a warning or a piece of advice. */
export interface Diagnostic {
  /** Stays the same from release to release, which the message may not. */
  readonly code: DiagnosticCode;
  /** Follows from the code. */
  readonly severity: Severity;
  /** The cause. */
  readonly message: string;
  /** The cure. */
  readonly hint: string;
  /** The user's line, if the fault has one. */
  readonly location: SourceLocation | undefined;
  /** Other places that bear on it. */
  readonly related?: readonly RelatedPlace[];
}

/** The particulars of a diagnostic. Without `location` it points at the user's running line. */
export type Details = Pick<Diagnostic, "message" | "hint" | "related"> & {
  readonly location?: SourceLocation | undefined;
};

export function problem(code: DiagnosticCode, details: Details): Diagnostic {
  const location = "location" in details ? details.location : callSite();
  return { code, severity: CATALOGUE[code].severity, ...details, location };
}

function oneLine({ location, message, hint }: Diagnostic): string {
  return `${location ? `${location.file}:${location.line}: ` : ""}${message} ${hint}`;
}

/** A fault in a design or an input file. Any other error that Tapline throws is its own bug. */
export class DesignError extends Error {
  /** Tells it from other errors where `instanceof` cannot. */
  override readonly name = "DesignError";

  /** Its message has a line for each diagnostic. */
  constructor(
    /** At least one, and all of them errors. */
    readonly diagnostics: readonly Diagnostic[],
  ) {
    super(diagnostics.map(oneLine).join("\n"));
  }
}

export function fail(code: DiagnosticCode, details: Details): never {
  throw new DesignError([problem(code, details)]);
}

/** Throws the errors among `diagnostics`, if there are any, and otherwise returns the rest. */
export function throwErrors(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new DesignError(errors);
  return diagnostics;
}
