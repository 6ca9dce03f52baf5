import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { fail } from "../../support/diagnostics/diagnostic.js";
import { LIMITS } from "../../support/limits.js";
import { callSite } from "../../support/location.js";
import { checkChoice, checkInteger, checkOptions, show } from "../../support/options.js";
import { accessing, malformed, startOf } from "../faults.js";
import { isNpy } from "../npy.js";
import { encodingOf, linesOf, type Piece } from "../text/decode.js";
import { DECIMAL_MARKS } from "../text/dialect.js";
import { checkContents, checkNotEmpty } from "./contents.js";
import {
  ENCODINGS,
  LAYOUTS,
  type CoefficientContents,
  type CoefficientFile,
  type CoefficientOptions,
} from "./file.js";
import { isCHeader, readCHeader } from "./formats/c-header.js";
import { isCoe, readCoe } from "./formats/coe.js";
import { isFcf, readFcf } from "./formats/fcf.js";
import { isFtr, readFtr } from "./formats/ftr.js";
import { isGnuRadio, readGnuRadio } from "./formats/gnuradio.js";
import { isIntelHex, readIntelHex } from "./formats/intel-hex.js";
import { isJsonObject, readJson } from "./formats/json.js";
import { isMif, readMif } from "./formats/mif.js";
import { readNpy } from "./formats/npy.js";
import { isReadmem, readReadmem } from "./formats/readmem.js";
import { readTable } from "./formats/table.js";
import { regroup } from "./grid.js";
import { checkCount, MOST_VALUES } from "./values.js";

interface TextFormat {
  readonly name: string;
  readonly detect: (lines: readonly Piece[], options: CoefficientOptions) => boolean;
  readonly read: (lines: readonly Piece[], options: CoefficientOptions) => CoefficientContents;
  /** The options that it has a use for, beside `layout` and `banks`. */
  readonly takes: readonly (keyof CoefficientOptions)[];
}

const WORDS = ["radix", "width", "encoding"] as const;
const OPEN_POINTS = [...WORDS, "column", "decimal"] as const;

/** In the order of detection. What none of them claims is a table. */
const FORMATS: readonly TextFormat[] = [
  { name: "json", detect: isJsonObject, read: readJson, takes: ["column"] },
  { name: "intel-hex", detect: isIntelHex, read: readIntelHex, takes: WORDS },
  { name: "xilinx-coe", detect: isCoe, read: readCoe, takes: WORDS },
  { name: "intel-mif", detect: isMif, read: readMif, takes: WORDS },
  { name: "c-header", detect: isCHeader, read: readCHeader, takes: [...WORDS, "column"] },
  { name: "matlab-fcf", detect: isFcf, read: readFcf, takes: [...WORDS, "decimal"] },
  { name: "gnuradio-csv", detect: isGnuRadio, read: readGnuRadio, takes: ["decimal"] },
  { name: "adi-ftr", detect: isFtr, read: readFtr, takes: ["column", "width", "decimal"] },
  { name: "readmem", detect: isReadmem, read: readReadmem, takes: [...WORDS, "decimal"] },
];
const TABLE = { name: "table", read: readTable, takes: OPEN_POINTS };

function checkGiven(options: CoefficientOptions): void {
  checkOptions("readCoefficients", options, [...OPEN_POINTS, "layout", "banks"]);
  const { radix, width, encoding, decimal, layout, banks } = options;
  if (radix !== undefined && ![2, 8, 10, 16].includes(radix)) {
    fail("invalid-option", {
      message: `radix cannot be ${show(radix)}.`,
      hint: "Use 2, 8, 10 or 16.",
    });
  }
  if (width !== undefined) checkInteger("width", width, 1, 1024);
  if (encoding !== undefined) checkChoice("encoding", encoding, ENCODINGS);
  if (decimal !== undefined) checkChoice("decimal", decimal, DECIMAL_MARKS);
  if (layout !== undefined) checkChoice("layout", layout, LAYOUTS);
  if (banks !== undefined) checkInteger("banks", banks, 1, LIMITS.taps);
}

function checkTaken(format: string, takes: readonly string[], options: CoefficientOptions): void {
  const unused = OPEN_POINTS.find((name) => options[name] !== undefined && !takes.includes(name));
  if (unused === undefined) return;
  fail("invalid-option", {
    message: `The option ${unused} means nothing for a file in the format ${format}.`,
    hint: "Leave it out.",
  });
}

function locate(path: unknown): string {
  if (path instanceof URL && path.protocol === "file:") return fileURLToPath(path);
  if (typeof path !== "string" || path === "") {
    fail("invalid-option", {
      message: `readCoefficients cannot read ${show(path instanceof URL ? path.href : path)}.`,
      hint: "Give a path or a file: URL.",
    });
  }
  const caller = callSite();
  const beside = caller && resolve(dirname(caller.file), path);
  return beside !== undefined && existsSync(beside) ? beside : resolve(path);
}

function load(file: string): Buffer {
  const stats = statSync(file);
  if (stats.size > LIMITS.fileBytes) {
    fail("limit-exceeded", {
      message: `${show(file)} has ${stats.size} bytes, above the limit of ${LIMITS.fileBytes}.`,
      hint: "Check that it holds coefficients, not samples.",
    });
  }
  if (stats.isCharacterDevice() || stats.isBlockDevice()) {
    fail("unreadable-file", { message: `${show(file)} is a device.`, hint: "Name a file." });
  }
  return readFileSync(file);
}

const LONGEST_WORD = 4096;

/** Refuses a vast file before any object is made for each of its lines and words. */
function checkSize(text: string, file: string): void {
  const words = /\r?\n|\r|[,;|]|[^\s,;|]+/g;
  let count = 0;
  for (let end = 0; count <= 3 * MOST_VALUES && words.test(text); end = words.lastIndex) {
    if (words.lastIndex - end > LONGEST_WORD) {
      const message = `The file runs for over ${LONGEST_WORD} characters with no separator.`;
      malformed(startOf(file), message, "Check that it holds coefficients.");
    }
    count++;
  }
  checkCount(count / 3, MOST_VALUES, startOf(file));
}

function parse(
  bytes: Buffer,
  file: string,
  options: CoefficientOptions,
): [string, CoefficientContents] {
  if (isNpy(bytes)) {
    checkTaken("npy", ["column"], options);
    return ["npy", readNpy(bytes, file, options)];
  }
  const text = new TextDecoder(encodingOf(bytes, file)).decode(bytes);
  checkSize(text, file);
  const lines = linesOf(text, file);
  const { name, read, takes } = FORMATS.find(({ detect }) => detect(lines, options)) ?? TABLE;
  checkTaken(name, takes, options);
  return [name, read(lines, options)];
}

/** Every file that this process has read, so that `tapline watch` knows what a build depends on. */
export const filesRead = new Set<string>();

/**
 * Reads a coefficient file, whose format is detected from its content. A relative path is tried
 * beside the calling file, and then in the working directory.
 */
export function readCoefficients(
  path: string | URL,
  options: CoefficientOptions = {},
): CoefficientFile {
  checkGiven(options);
  const file = locate(path);
  filesRead.add(file);
  const [format, found] = parse(
    accessing("read", file, () => load(file)),
    file,
    options,
  );
  checkNotEmpty(found, startOf(file));
  const contents = regroup(found, options, startOf(file));
  checkContents(contents, startOf(file));
  return { path: file, format, ...contents };
}
