import type { Box } from "./marks.js";
import { element, escaped, STAMP } from "./markup.js";
import { COLOURS, FONT_FAMILY } from "./style.js";

/** A stand-alone SVG document on white paper. `content` is markup. */
export function svgDocument(
  { width, height }: Pick<Box, "width" | "height">,
  title: string,
  content: readonly string[],
): string {
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    "font-family": FONT_FAMILY,
  };
  const paper = element("rect", { width, height, fill: COLOURS.paper });
  return `${STAMP}\n${element("svg", root, "\n", element("title", {}, escaped(title)), paper, ...content)}\n`;
}
