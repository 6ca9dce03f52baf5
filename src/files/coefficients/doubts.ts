/** Lists that read as a FIR's taps, but look like something else. */
import { at } from "../../support/invariant.js";
import { chunks, sumOf } from "../../support/lists.js";
import type { SourceLocation } from "../../support/location.js";
import { ambiguous, excerpt } from "../faults.js";
import type { Piece } from "../text/decode.js";
import { askAboutCount, mayBeCount } from "../text/words.js";
import type { CoefficientOptions, Tap } from "./file.js";
import { SECTION_LENGTH, SHORT_SECTION_LENGTH } from "./sections.js";

export function hasFraction(taps: readonly Tap[]): boolean {
  return taps.some((tap) => !Number.isInteger(tap));
}

export function isSymmetric(taps: readonly Tap[]): boolean {
  return taps.every((tap, i) => tap === taps.at(-1 - i));
}

/** From this length on, a first tap is unlikely to equal the count of the others by chance. */
const LONG_LIST = 16;

function startsWithCount(taps: readonly Tap[]): boolean {
  const rest = taps.slice(1);
  const telling = hasFraction(rest) || isSymmetric(rest) || rest.length >= LONG_LIST;
  return telling && !isSymmetric(taps) && mayBeCount(String(taps[0]), rest.length);
}

/** The last number is the sum of the others, and they are too many or too regular for chance. */
function endsWithTotal(taps: readonly Tap[]): boolean {
  const [rest, last] = [taps.slice(0, -1), Number(taps.at(-1))];
  const sum = sumOf(rest, Number);
  const terms = rest.filter((tap) => tap !== 0).length;
  const telling = isSymmetric(rest) ? terms >= 3 : terms >= 5 && hasFraction(rest);
  return telling && Math.abs(sum - last) < 1e-6 * Math.abs(last);
}

/** Whether a bare column of these taps would be asked about. */
export function hasDoubtfulEnd(taps: readonly Tap[]): boolean {
  return startsWithCount(taps) || endsWithTotal(taps);
}

export function checkEnds(
  taps: readonly Tap[],
  cells: readonly Piece[],
  { skip }: CoefficientOptions,
): void {
  if (skip === undefined && startsWithCount(taps)) askAboutCount(at(cells, 0), "skip:");
  if (!endsWithTotal(taps)) return;
  ambiguous(
    at(cells, -1),
    `The last number, ${excerpt(at(cells, -1).text)}, could be a tap or the total of the others.`,
    'Give the option layout: "list" if it is a tap. Otherwise label it Total, or remove it.',
  );
}

const SECTION_WORDS = /biquad|b0\W+b1\W+b2\W+(a0\W+)?a1\W+a2|(\b|_)(iir|sos)\w{0,40} ?([[=]|$)/i;

/** The numerator of a low-pass or high-pass section, 1 ±2 1, before a stable pair of poles. */
function isShortSection([b0 = 0, b1 = 0, b2 = 0, a1 = 0, a2 = 0]: readonly number[]): boolean {
  const doubleZero = b0 !== 0 && b0 === b2 && Math.abs(Math.abs(b1 / b0) - 2) < 1e-4;
  return doubleZero && a2 !== 0 && Math.abs(a2) < 1 && Math.abs(a1) < 2;
}

/** `words` is the file's text, or the name of the array that was chosen from it. */
export function looksLikeSections(banks: readonly (readonly Tap[])[], words: string): boolean {
  const values = banks.flat();
  if (banks.every(isSymmetric) || !values.every((tap) => typeof tap === "number")) return false;
  const fives = values.length % SHORT_SECTION_LENGTH === 0;
  if ((fives || values.length % SECTION_LENGTH === 0) && SECTION_WORDS.test(words)) return true;
  return fives && chunks(values, SHORT_SECTION_LENGTH).every(isShortSection);
}

export function askAboutSections(banks: readonly (readonly Tap[])[], place: SourceLocation): never {
  const values = banks.flat();
  const fives = values.length % SHORT_SECTION_LENGTH === 0;
  return ambiguous(
    place,
    `The ${values.length} values could be a FIR's taps, or the sections of an IIR filter.`,
    `Give the option layout: "sos" for sections${fives ? ", with feedback if each is b0 b1 b2 a1 a2" : ""}, or layout: "${banks.length > 1 ? "rows" : "list"}" for taps.`,
  );
}
