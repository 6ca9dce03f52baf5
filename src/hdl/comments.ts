import type { SourceLocation } from "../support/location.js";

/**
 * A user's text as printable ASCII on one line. It must never open a comment, where tools look for
 * directives such as `synthesis translate_off`.
 */
export function printable(text: string): string {
  return text.replace(
    /[^ -~]|\\/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The file's base name and the line, which are the same wherever the project lies. */
export function placeOf({ file, line }: SourceLocation): string {
  return `${printable(file.replace(/^.*[\\/]/s, ""))}:${line}`;
}

export function generatedNotice(design: string): string {
  return `Written by Tapline from the design "${printable(design)}". A new build replaces this file.`;
}
