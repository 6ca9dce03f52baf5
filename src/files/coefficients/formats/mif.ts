import { at } from "../../../support/invariant.js";
import { agreed, excerpt, malformed } from "../../faults.js";
import type { Piece } from "../../text/decode.js";
import type { CoefficientContents, CoefficientOptions } from "../file.js";
import { inAddressOrder, tokensOf, withoutComments } from "../scanner.js";
import { checkCount, checkLength, MOST_VALUES, wordValues } from "../values.js";

const RADICES = new Map<string, 2 | 8 | 10 | 16>([
  ["BIN", 2],
  ["OCT", 8],
  ["DEC", 10],
  ["UNS", 10],
  ["HEX", 16],
]);

export function isMif(lines: readonly Piece[]): boolean {
  const has = (pattern: RegExp): boolean => lines.some(({ text }) => pattern.test(text));
  return has(/(^|;)\s*DEPTH\s*=/i) && has(/(^|;)\s*(WIDTH\s*=|CONTENT\b)/i);
}

function radixOf(name: Piece | undefined): 2 | 8 | 10 | 16 {
  if (name === undefined) return 16;
  return (
    RADICES.get(name.text.toUpperCase()) ??
    malformed(name, `The radix is ${excerpt(name.text)}.`, "Use BIN, OCT, DEC, UNS or HEX.")
  );
}

/** An entry is `address : values` or `[first..last] : values`. Later entries override earlier. */
function memoryOf(tokens: readonly Piece[], radix: number, depth: number): Map<number, Piece> {
  const memory = new Map<number, Piece>();
  const digits = new RegExp(`^[${"0123456789abcdef".slice(0, radix)}]+$`, "i");
  let written = 0;
  for (let start = 0; start < tokens.length;) {
    let end = start;
    while (end < tokens.length && at(tokens, end).text !== ";") end++;
    const place = at(tokens, start);
    const entry = tokens.slice(start, end);
    const colon = entry.findIndex(({ text }) => text === ":");
    const values = entry.slice(colon + 1);
    const address = entry
      .slice(0, Math.max(colon, 0))
      .map(({ text }) => text)
      .join("");
    const bounds = /^\[(\w+)\.\.(\w+)\]$/.exec(address)?.slice(1) ?? [address];
    if (values.length === 0 || !bounds.every((bound) => digits.test(bound))) {
      malformed(place, "This is not an entry of the memory.", "Write it as address : value;");
    }
    const [first = 0, last = first + values.length - 1] = bounds.map((b) =>
      Number.parseInt(b, radix),
    );
    if (last >= depth || last < first) {
      malformed(
        place,
        `The address ${excerpt(address)} is outside a depth of ${depth}.`,
        "Check DEPTH and ADDRESS_RADIX.",
      );
    }
    checkCount((written += last - first + 1), MOST_VALUES, place);
    for (let i = first; i <= last; i++) memory.set(i, at(values, (i - first) % values.length));
    start = end + 1;
  }
  return memory;
}

/** Intel's memory initialisation file. */
export function readMif(lines: readonly Piece[], options: CoefficientOptions): CoefficientContents {
  const tokens = tokensOf(withoutComments(lines, ["--", "%", "%"]), /[=:;]|[^\s=:;]+/g);
  const indexOf = (keyword: string): number =>
    tokens.findIndex(({ text }) => text.toUpperCase() === keyword);
  const setting = (keyword: string): Piece | undefined =>
    indexOf(keyword) < 0 ? undefined : tokens[indexOf(keyword) + 2];
  const size = (keyword: string): number => {
    const value = setting(keyword);
    if (value && /^[1-9]\d*$/.test(value.text)) return Number(value.text);
    return malformed(
      value ?? at(lines, 0),
      `The file has no valid ${keyword}.`,
      `Add ${keyword} = n;`,
    );
  };
  const [depth, declaredWidth] = [size("DEPTH"), size("WIDTH")];
  const last = at(tokens, -1);
  if (declaredWidth > 1024)
    malformed(at(lines, 0), `The words have ${declaredWidth} bits.`, "Store one tap in each word.");
  const [begin, end] = [indexOf("BEGIN"), indexOf("END")];
  if (begin < 0 || end < begin) {
    malformed(
      last,
      "The file lacks CONTENT BEGIN or END.",
      "It may be cut short: export it again.",
    );
  }
  const memory = memoryOf(tokens.slice(begin + 1, end), radixOf(setting("ADDRESS_RADIX")), depth);
  const cells = inAddressOrder(memory, last);
  checkLength(depth, cells.length, last);
  const dataRadix = setting("DATA_RADIX");
  const radix = agreed("radix", radixOf(dataRadix), options.radix, dataRadix ?? last);
  const width = agreed("width", declaredWidth, options.width, setting("WIDTH") ?? last);
  return { banks: [wordValues(cells, { radix, width, encoding: options.encoding })] };
}
