import { generatedNotice } from "../comments.js";
import { paragraphs, textOf, type Lines } from "../print/layout.js";

/** Any text as one Tcl word of ASCII, in which nothing is substituted. */
export function tclString(text: string): string {
  const escaped = text
    .replace(/[\\"$[\]{}]/g, "\\$&")
    .replace(
      /[^ -~]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  return `"${escaped}"`;
}

export function tclFile(design: string, blocks: readonly Lines[]): string {
  return textOf(paragraphs([[`# ${generatedNotice(design)}`], ...blocks]));
}
