/** The ESLint rules that keep imports pointing down the layers of docs/architecture.md. */
import { readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";

const ROOT = resolve(import.meta.dirname, "..");

/** Lowest first. A folder may import those of earlier rows, but not the others of its own row. */
const LAYERS = [
  ["src/support"],
  ["src/netlist"],
  ["src/response", "src/stratix10", "src/drawing", "src/bus"],
  ["src/timing"],
  ["src/pack", "src/estimate", "src/sim", "src/hdl", "src/schematic", "src/files"],
  ["src/report", "src/verify", "src/quartus", "src"],
  ["dsl"],
  ["dsl/parts"],
  ["dsl/streams"],
  ["dsl/filters", "dsl/cores"],
  ["dsl/explore", "dsl/fir-ii"],
  ["dsl/index.ts"],
  ["cli"],
];

const FOLDERS = LAYERS.flatMap((folders, row) => folders.map((folder) => ({ folder, row })));
const nameOf = (file) => relative(ROOT, file).replaceAll(sep, "/");

/** The most specific entry of `LAYERS` that holds `file`. */
function layerOf(file) {
  const holders = FOLDERS.filter(({ folder }) => `${nameOf(file)}/`.startsWith(`${folder}/`));
  return holders.sort((a, b) => b.folder.length - a.folder.length)[0];
}

const targetOf = (file, specifier) =>
  specifier === "tapline"
    ? resolve(ROOT, "dsl/index.ts")
    : resolve(dirname(file), specifier.replace(/\.js$/, ".ts"));

/** A rule that reports what `fault` says of each import of one of our own files. */
const importRule = (fault) => ({
  create(context) {
    const check = (node) => {
      const specifier = node.source?.value;
      if (!/^(\.|tapline$)/.test(specifier ?? "")) return;
      const message = fault(context.filename, targetOf(context.filename, specifier), node);
      if (message) context.report({ node, message });
    };
    return { "ImportDeclaration, ImportExpression, ExportNamedDeclaration": check };
  },
});

const direction = importRule((file, target) => {
  const [from, to] = [layerOf(file), layerOf(target)];
  if (from === to || to?.row < from.row) return undefined;
  return `${from.folder} may not import ${nameOf(target)}: see docs/architecture.md.`;
});

const imports = new Map();

/** The files that `file` loads when it runs. An import of types alone loads nothing. */
function importsOf(file) {
  if (!imports.has(file)) {
    const found = readFileSync(file, "utf8").matchAll(
      /^(?:im|ex)port (?!type )[^;]*?from "(\.[^"]+)"/gm,
    );
    imports.set(
      file,
      [...found].map(([, specifier]) => targetOf(file, specifier)),
    );
  }
  return imports.get(file);
}

const cycle = importRule((file, target, node) => {
  if (node.type === "ImportExpression" || (node.importKind ?? node.exportKind) === "type")
    return undefined;
  const routes = new Map([[target, [file, target]]]);
  for (const [reached, route] of routes) {
    if (reached === file) return `Import cycle: ${route.map(nameOf).join(" -> ")}.`;
    for (const next of importsOf(reached))
      if (!routes.has(next)) routes.set(next, [...route, next]);
  }
  return undefined;
});

/** Parameters of Intel's two primitives. */
const PRIMITIVE_PARAMETER =
  "/^(operation_mode|use_chain(adder|in)|(operand_source|signed)_m[ab]?[xy]?|(output|[ab][xyz]|[a-z_0-9]+_pipeline)_clock)$/";

export const layerRules = [
  {
    files: ["{cli,dsl,src}/**/*.ts"],
    plugins: { layers: { rules: { direction, cycle } } },
    rules: { "layers/direction": "error", "layers/cycle": "error" },
  },
  {
    files: ["{cli,dsl,src}/**/*.ts"],
    ignores: ["src/{stratix10,pack}/**", "dsl/cores/native-*.ts"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: `:matches(Identifier[name=${PRIMITIVE_PARAMETER}], Literal[value=${PRIMITIVE_PARAMETER}], TemplateElement[value.raw=${PRIMITIVE_PARAMETER}])`,
          message:
            "Only src/stratix10, src/pack and the native cores spell a DSP block's parameters.",
        },
      ],
    },
  },
];
