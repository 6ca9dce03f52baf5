import { extname } from "node:path";
import { fail } from "../../support/diagnostics/diagnostic.js";
import { checkOptions, show } from "../../support/options.js";
import { startOf } from "../faults.js";
import { writeFileAtomically } from "../output.js";
import { checkContents } from "./contents.js";
import { hasDoubtfulEnd, looksLikeSections } from "./doubts.js";
import type { CoefficientContents, Tap } from "./file.js";
import { JSON_VERSION } from "./formats/json.js";

const TEXT_EXTENSIONS = ["", ".txt", ".csv", ".dat"];

/** The shortest text that reads back as the same double. */
function numeral(value: number): string {
  if (Object.is(value, -0)) return "-0";
  // Written out in full, a vast value would be taken for an integer that cannot be held.
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
}

function jsonText({ banks, sections }: CoefficientContents): string {
  const list = (taps: readonly Tap[]): string =>
    `[${taps.map((tap) => (typeof tap === "number" ? numeral(tap) : list(tap))).join(", ")}]`;
  const rows = (sections ?? banks).map((row) => `    ${list(row)}`).join(",\n");
  return `{\n  "version": ${JSON_VERSION},\n  "${sections ? "sections" : "banks"}": [\n${rows}\n  ]\n}\n`;
}

/** One tap on each line, or one bank or section on each line, under a comment that says which. */
export function plainText({ banks, sections }: CoefficientContents): string {
  const cell = (tap: Tap): string =>
    typeof tap === "number"
      ? numeral(tap)
      : `${numeral(tap[0])}+${numeral(tap[1])}j`.replace("+-", "-");
  if (!sections && banks.length === 1) {
    const taps = banks.flat();
    const plain = !hasDoubtfulEnd(taps) && !looksLikeSections(banks, "");
    return `${plain ? "" : "# layout: list\n"}${taps.map(cell).join("\n")}\n`;
  }
  const rows = (sections ?? banks).map((row) => row.map(cell).join(", "));
  return `# layout: ${sections ? "sos" : "rows"}\n${rows.join("\n")}\n`;
}

/** Writes JSON or plain text, by the path's extension. Every digit and every tap is kept. */
export function writeCoefficients(path: string, contents: CoefficientContents): void {
  checkOptions("The contents of writeCoefficients", contents, [
    "banks",
    "sections",
    "path",
    "format",
  ]);
  if (
    typeof path !== "string" ||
    !Array.isArray(contents.banks) ||
    !contents.banks.every(Array.isArray)
  ) {
    fail("invalid-option", {
      message: "writeCoefficients takes a path and a list of banks.",
      hint: 'Call it as writeCoefficients("taps.txt", { banks: [taps] }).',
    });
  }
  const extension = extname(path).toLowerCase();
  if (extension !== ".json" && !TEXT_EXTENSIONS.includes(extension)) {
    fail("invalid-option", {
      message: `Tapline does not write coefficients as ${show(extension)}.`,
      hint: "Name the file .txt, .csv or .json.",
    });
  }
  checkContents(contents, startOf(path));
  writeFileAtomically(path, extension === ".json" ? jsonText(contents) : plainText(contents));
}
