export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** By this comment a build knows the files that it may overwrite. */
export const STAMP = "<!-- Written by Tapline. -->";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** Text that stays text in XML and HTML. What XML cannot hold at all becomes U+FFFD. */
export function escaped(text: string): string {
  return text
    .replace(/[&<>"']/g, (letter) => ENTITIES[letter] ?? letter)
    .replace(/(?![\n\t])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}

/** A coordinate, to a precision that no machine's arithmetic disturbs. */
export function rounded(value: number): number {
  return Math.round(value * 10) / 10 + 0;
}

/** One element. `children` are markup already, so text must come through `escaped`. */
export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return "";
    return ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`;
  });
  const open = `<${name}${written.join("")}`;
  return children.length === 0 ? `${open}/>` : `${open}>${children.join("")}</${name}>`;
}
