import { createRequire } from "node:module";
import { at } from "../support/invariant.js";
import { malformed, unsupported } from "./faults.js";

export interface XmlElement {
  /** Without its namespace prefix, as are the names of its attributes. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: XmlElement[];
  text: string;
  readonly line: number;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** The root of a document. A DOCTYPE is refused, so no entity can be defined or fetched. */
export function parseXml(text: string, file: string): XmlElement {
  const { SaxesParser } = createRequire(import.meta.url)("saxes") as typeof import("saxes");
  const parser = new SaxesParser({ xmlns: false });
  const open: XmlElement[] = [{ name: "", attributes: new Map(), children: [], text: "", line: 1 }];
  parser.on("error", ({ message }) =>
    malformed(
      { file, line: parser.line },
      `The XML is damaged: ${message.replace(/^[\d:]+ /, "").slice(0, 100)}`,
      "The file may be cut short: save it again from the tool that made it.",
    ),
  );
  parser.on("doctype", () =>
    unsupported(
      { file, line: parser.line },
      "The XML has a DOCTYPE, and Tapline expands no entities.",
      "Remove the DOCTYPE.",
    ),
  );
  parser.on("opentag", ({ name, attributes }) => {
    const element = {
      name: localName(name),
      attributes: new Map(
        Object.entries(attributes).map(([key, value]) => [localName(key), value]),
      ),
      children: [],
      text: "",
      line: parser.line,
    };
    at(open, -1).children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => open.pop());
  for (const event of ["text", "cdata"] as const)
    parser.on(event, (content) => (at(open, -1).text += content));
  parser.write(text).close();
  return at(at(open, 0).children, 0);
}

/** The elements of that name, from `root` down, in the document's order. They are not searched. */
export function elementsNamed(root: XmlElement, name: string): XmlElement[] {
  const found: XmlElement[] = [];
  const pending = [root];
  for (let element = pending.pop(); element; element = pending.pop()) {
    if (element.name === name) found.push(element);
    else for (const child of element.children.toReversed()) pending.push(child);
  }
  return found;
}

export function childText({ children }: XmlElement, name: string): string | undefined {
  return children.find((child) => child.name === name)?.text.trim();
}
