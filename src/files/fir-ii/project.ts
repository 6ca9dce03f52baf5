/** Finds the parameters of a FIR II core in the files that Quartus keeps them in. */
import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { LIMITS } from "../../support/limits.js";
import { show, suggest } from "../../support/options.js";
import { ambiguous, malformed, startOf, systemCode, unsupported } from "../faults.js";
import { encodingOf, LINE_BREAK, type Piece } from "../text/decode.js";
import { readWholeFile } from "../whole-file.js";
import { childText, elementsNamed, parseXml, type XmlElement } from "../xml.js";

const CORE = "altera_fir_compiler_ii";
const RETRIEVAL = /^\s*(?:\/\/|--)\s*Retrieval info:(.*)$/;

/** One core, with its parameters as they were typed. */
export interface FirIIProject {
  /** Its name among the modules of a system, or else that of its HDL module. */
  readonly instance: Piece;
  /** The name of the HDL module that Quartus makes of it. */
  readonly module: string;
  readonly version: string;
  readonly parameters: ReadonlyMap<string, Piece>;
  /** The generated HDL has the coefficient port's clock, which old versions have without the port. */
  readonly hasCoefficientClock: boolean;
}

/** Whether a file describes a FIR II core. A file that cannot be read is left for others to report. */
export function isFirIIProject(path: string): boolean {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > LIMITS.fileBytes) return false;
    // Without its zeros, UTF-16 text is the same as ASCII.
    const text = readFileSync(path, "latin1").replaceAll("\0", "");
    return text.includes(CORE) && /Retrieval info:|^[^<\w]*</.test(text);
  } catch (error) {
    if (systemCode(error) === undefined) throw error;
    return false;
  }
}

function parametersOf(elements: readonly XmlElement[], file: string): Map<string, Piece> {
  return new Map(
    elements.map((element) => {
      const { attributes, text, line } = element;
      const name =
        attributes.get("name") ?? childText(element, "name") ?? attributes.get("parameterId");
      const value = attributes.get("value") ?? childText(element, "value") ?? text;
      return [name ?? "", { text: value.trim(), file, line }];
    }),
  );
}

const stemOf = (file: string): string => basename(file).replace(/(?<=.)\..*/s, "");

/** A top-level .v or .vhd file has the XML in its comments, with a licence in the middle. */
function inGeneratedHdl(text: string, file: string): FirIIProject[] {
  const lines = text.split(LINE_BREAK).map((line) => RETRIEVAL.exec(line)?.[1] ?? "");
  const xml = lines.join("\n").replace(/<\?xml[^>]*>/, "");
  const root = xml.includes(CORE) ? parseXml(xml, file) : undefined;
  if (root?.attributes.get("entity-name") !== CORE) return [];
  const [, module = stemOf(file)] = /^[ \t]*(?:module|entity)\s+(\w+)/im.exec(text) ?? [];
  const version = root.attributes.get("version") ?? "";
  return [
    {
      instance: { text: module, file, line: root.line },
      module,
      version,
      parameters: parametersOf(elementsNamed(root, "generic"), file),
      hasCoefficientClock: text.includes("coeff_in_clk") || version.startsWith("11."),
    },
  ];
}

/** A core that was made from the IP Catalog is a system of its own, whose ports it exports. */
function inSystem(root: XmlElement, file: string): FirIIProject[] {
  return elementsNamed(root, "module")
    .filter(
      ({ attributes }) => attributes.get("kind") === CORE && attributes.get("enabled") !== "0",
    )
    .map((element) => {
      const { attributes, line } = element;
      const name = attributes.get("name") ?? "";
      return {
        instance: { text: name, file, line },
        module: attributes.get("autoexport") === "1" ? stemOf(file) : `${stemOf(file)}_${name}`,
        version: attributes.get("version") ?? "",
        parameters: parametersOf(elementsNamed(element, "parameter"), file),
        hasCoefficientClock: false,
      };
    });
}

/** Quartus Pro's .ip file is IP-XACT. */
function inIpXact(root: XmlElement, file: string): FirIIProject[] {
  const [entity] = elementsNamed(root, "entity_info");
  const [parameters] = elementsNamed(root, "altera_module_parameters");
  if (!entity || !parameters || childText(entity, "name") !== CORE) return [];
  return [
    {
      instance: { text: stemOf(file), file, line: entity.line },
      module: stemOf(file),
      version: childText(entity, "version") ?? "",
      parameters: parametersOf(elementsNamed(parameters, "parameter"), file),
      hasCoefficientClock: false,
    },
  ];
}

function coresIn(file: string): FirIIProject[] {
  const bytes = readWholeFile(file);
  const text = new TextDecoder(encodingOf(bytes, file)).decode(bytes);
  if (!/^\s*</.test(text)) return inGeneratedHdl(text, file);
  const root = parseXml(text.replace(/^(\s*)<\?xml[^>]*>/, "$1"), file);
  return [...inSystem(root, file), ...inIpXact(root, file)];
}

/** The core that `module` names, by either of its names, or else the file's only one. */
export function readFirIIProject(file: string, module: string | undefined): FirIIProject {
  const cores = coresIn(file);
  const names = cores.map(({ instance }) => instance.text);
  if (cores.length === 0) {
    unsupported(
      startOf(file),
      "The file describes no FIR II core.",
      'Name the core\'s own .qsys or .ip file, or its top-level .v or .vhd file with the "Retrieval info" comments.',
    );
  }
  const [core, rival] = cores.filter(
    (each) => module === undefined || [each.instance.text, each.module].includes(module),
  );
  if (!core)
    malformed(
      startOf(file),
      `The file has no FIR II core ${show(module)}.`,
      suggest(String(module), names),
    );
  if (rival) {
    ambiguous(
      rival.instance,
      `The file has several FIR II cores: ${names.slice(0, 8).map(show).join(", ")}.`,
      `Name one with an option such as module: ${show(names[0])}, or --module on the command line.`,
    );
  }
  return core;
}
