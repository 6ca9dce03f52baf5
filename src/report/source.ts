import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { SourceLocation } from "../support/location.js";
import { shortened } from "../support/text.js";

const LONGEST_LINE = 160;

/** A place in the user's code, with no folder in it, since a page is for passing on. */
export interface Quotation {
  readonly place: string;
  readonly code: string;
}

/** Quotes lines of the user's files, reading each file once. */
export class Sources {
  private readonly files = new Map<string, readonly string[]>();

  quote({ file, line }: SourceLocation): Quotation {
    const code = this.lines(file)[line - 1] ?? "";
    return { place: `${basename(file)}:${line}`, code: shortened(code.trim(), LONGEST_LINE) };
  }

  private lines(file: string): readonly string[] {
    const lines = this.files.get(file) ?? read(file);
    this.files.set(file, lines);
    return lines;
  }
}

/** A design may come from a file that has since gone, or from no file at all. */
function read(file: string): string[] {
  try {
    return readFileSync(file, "utf8").split(/\r\n|[\n\r]/);
  } catch {
    return [];
  }
}
