import { readFileSync, statSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import { encodingOf, LINE_BREAK } from "../src/files/text/decode.js";
import { DesignError, type Diagnostic } from "../src/support/diagnostics/diagnostic.js";
import { LIMITS } from "../src/support/limits.js";
import type { SourceLocation } from "../src/support/location.js";

const FAULT = 1;
/** `EX_SOFTWARE` of sysexits.h. */
const OUR_BUG = 70;

const MOST_SHOWN = 20;
const FRAME_COLUMNS = 110;

/** Users' text may not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

function shortPath(file: string): string {
  const near = relative(process.cwd(), file);
  return near === "" || near.startsWith("..") || isAbsolute(near) ? file : near;
}

function placeOf({ file, line, column }: SourceLocation): string {
  return printable(`${shortPath(file)}:${line}${column === undefined ? "" : `:${column}`}`);
}

function sourceLine({ file, line }: SourceLocation): string | undefined {
  try {
    const stats = statSync(file);
    if (!stats.isFile() || stats.size > LIMITS.fileBytes) return undefined;
    const bytes = readFileSync(file);
    return new TextDecoder(encodingOf(bytes, file)).decode(bytes).split(LINE_BREAK, line)[line - 1];
  } catch {
    // The frame is a courtesy: the message stands without it.
    return undefined;
  }
}

function codeFrame(location: SourceLocation): string[] {
  const text = sourceLine(location);
  if (text === undefined || text.trim() === "" || text.includes("\0")) return [];
  const { line, column } = location;
  const start = Math.max(0, (column ?? 1) - FRAME_COLUMNS + 20);
  const gutter = " ".repeat(String(line).length);
  const caret = column === undefined ? [] : [`  ${gutter} | ${" ".repeat(column - 1 - start)}^`];
  return [`  ${line} | ${printable(text.slice(start, start + FRAME_COLUMNS))}`, ...caret];
}

function formatDiagnostic({
  severity,
  code,
  message,
  hint,
  location,
  related = [],
}: Diagnostic): string {
  return [
    `${location ? `${placeOf(location)}: ` : ""}${severity} [${code}]: ${printable(message)}`,
    ...(location ? codeFrame(location) : []),
    ...related.map(
      (other) =>
        `  ${other.location ? `${placeOf(other.location)}: ` : ""}${printable(other.message)}`,
    ),
    `  ${printable(hint)}\n`,
  ].join("\n");
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  const more = diagnostics.length - MOST_SHOWN;
  const texts = [
    ...diagnostics.slice(0, MOST_SHOWN).map(formatDiagnostic),
    ...(more > 0 ? [`And ${more} more.\n`] : []),
  ];
  process.stderr.write(texts.join("\n"));
}

/** Progress and remarks go to standard error, so that standard output holds only results. */
export function remark(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, undefined, 2)}\n`);
}

/** Prints what ended a command, and gives the exit status. */
export function reportFailure(error: unknown): number {
  if (error instanceof DesignError) {
    printDiagnostics(error.diagnostics);
    return FAULT;
  }
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
  process.stderr.write(
    `This is a bug in Tapline. Please report it, with the text below.\n${detail}\n`,
  );
  return OUR_BUG;
}
