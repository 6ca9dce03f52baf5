import { getSystemErrorMap } from "node:util";
import type { DiagnosticCode } from "../support/diagnostics/catalogue/index.js";
import { fail } from "../support/diagnostics/diagnostic.js";
import type { SourceLocation } from "../support/location.js";
import { show } from "../support/options.js";

/** Where a fault in a binary file, or in a file as a whole, points. */
export function startOf(file: string): SourceLocation {
  return { file, line: 1 };
}

/** A piece of a user's file, short enough for a message. */
export function excerpt(text: string): string {
  return show(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

function refuse(code: DiagnosticCode, place: SourceLocation, message: string, hint: string): never {
  return fail(code, { location: { file: place.file, line: place.line }, message, hint });
}

export function malformed(location: SourceLocation, message: string, hint: string): never {
  return refuse("malformed-file", location, message, hint);
}

export function ambiguous(location: SourceLocation, message: string, hint: string): never {
  return refuse("ambiguous-file", location, message, hint);
}

export function unsupported(location: SourceLocation, message: string, hint: string): never {
  return refuse("unsupported-file", location, message, hint);
}

/** The operating system's name for an error, such as ENOENT. */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && "errno" in error && "code" in error
    ? String(error.code)
    : undefined;
}

const CURES: Readonly<Record<string, string>> = {
  ENOENT: "Check the spelling of the path.",
  EACCES: "Check the permissions of the file and of its folder.",
  EPERM: "Check the permissions, and close any program that has the file open.",
  EBUSY: "Close the program that has the file open.",
  EISDIR: "Name a file, not a folder.",
  ENOTDIR: "A file stands where the path needs a folder: choose another path.",
  EEXIST: "A file stands where the path needs a folder: choose another path.",
  ENOSPC: "Free some space on the disk.",
  EDQUOT: "Free some of your disk quota.",
  ENAMETOOLONG: "Use a shorter name.",
};

/** Runs `work`, and turns a refusal by the operating system into a diagnostic about `path`. */
export function accessing<T>(action: "read" | "write", path: string, work: () => T): T {
  if (path === "" || path.includes("\0")) {
    fail("invalid-option", { message: `${show(path)} is not a path.`, hint: "Name a file." });
  }
  try {
    return work();
  } catch (error) {
    const code = systemCode(error);
    if (code === undefined) throw error;
    const [, cause = code] = [...getSystemErrorMap().values()].find(([id]) => id === code) ?? [];
    return fail(action === "read" ? "unreadable-file" : "unwritable-output", {
      message: `Cannot ${action} ${show(path)}: ${cause}.`,
      hint: CURES[code] ?? "Try another path.",
    });
  }
}

/** What the file declares, which an option may repeat but not contradict. */
export function agreed<T>(
  name: string,
  declared: T | undefined,
  given: T | undefined,
  place: SourceLocation,
): T | undefined {
  if (declared !== undefined && given !== undefined && declared !== given) {
    fail("invalid-option", {
      location: { file: place.file, line: place.line },
      message: `The file declares a ${name} of ${String(declared)}, but the option says ${String(given)}.`,
      hint: "Leave the option out, or correct the file.",
    });
  }
  return declared ?? given;
}
