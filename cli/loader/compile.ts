import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type {
  Diagnostic as TypeDiagnostic,
  Node,
  Project,
  ResolutionHostFactory,
  SourceFile,
  ts,
} from "ts-morph";
import { encodingOf } from "../../src/files/text/decode.js";
import { DesignError, problem, type Diagnostic } from "../../src/support/diagnostics/diagnostic.js";
import { entryPoint } from "../../src/support/package.js";
import { fingerprint } from "./cache.js";
import type { Compilation, CompiledModule } from "./compiled.js";
import { signalsAsConditions } from "./conditions.js";

// Required, not imported: Node would scan 9 MB of CommonJS for the names of its exports.
const morph = createRequire(import.meta.url)("ts-morph") as typeof import("ts-morph");

const LIBRARY = fileURLToPath(entryPoint("dsl/index")).replace(/\.js$/, ".d.ts");
const LIBRARY_FOLDERS = ["..", "../../src"].map((folder) => resolve(LIBRARY, folder));

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: morph.ts.ScriptTarget.ES2022,
  module: morph.ts.ModuleKind.ESNext,
  moduleResolution: morph.ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es2023.d.ts"],
  types: [],
  paths: { tapline: [LIBRARY] },
  allowJs: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  skipLibCheck: true,
  noEmit: true,
};

function withNodeTypes(): ts.CompilerOptions {
  const declarations = dirname(createRequire(import.meta.url).resolve("@types/node/package.json"));
  return { ...OPTIONS, types: ["node"], typeRoots: [dirname(declarations)] };
}

function pathOf(source: SourceFile): string {
  return resolve(source.getFilePath());
}

function isUsers(source: SourceFile): boolean {
  const inLibrary = LIBRARY_FOLDERS.some((folder) => pathOf(source).startsWith(folder));
  return !source.isDeclarationFile() && !source.isInNodeModules() && !inLibrary;
}

/** The innermost reason is the one that names the option or type at fault. */
function reasons(message: string | ts.DiagnosticMessageChain): string[] {
  if (typeof message === "string") return [message];
  const [next] = message.next ?? [];
  return [message.messageText, ...(next ? reasons(next) : [])];
}

function toDiagnostic(found: TypeDiagnostic): Diagnostic {
  const source = found.getSourceFile();
  const place = source?.getLineAndColumnAtPos(found.getStart() ?? 0);
  const reason = reasons(found.compilerObject.messageText).at(-1) ?? "";
  const [, kind] =
    /^Property '(fixed|float32|complex|complexFloat32)' is missing/.exec(reason) ?? [];
  return problem("type-error", {
    message:
      kind === undefined
        ? reason
        : `A stage of this chain does not take the ${kind} stream that reaches it.`,
    hint: `Correct the code: TypeScript checks a design before it runs (TS${found.getCode()}).`,
    location: source && place && { file: pathOf(source), ...place },
  });
}

interface Checked {
  readonly project: Project;
  readonly sources: readonly SourceFile[];
  readonly errors: readonly TypeDiagnostic[];
}

/** Notes a path that the result rests on. */
type Note = (path: string) => void;

/** Resolves imports as usual, but notes each path tried: a new file there would change the answer. */
function notingResolution(note: Note): ResolutionHostFactory {
  return (host, getOptions) => {
    const noting =
      <T>(ask: (path: string) => T) =>
      (path: string): T => {
        note(path);
        return ask(path);
      };
    const watched: ts.ModuleResolutionHost = {
      ...host,
      fileExists: noting((path) => host.fileExists(path)),
      directoryExists: noting((path) => host.directoryExists?.(path) ?? true),
    };
    const installed = morph.ts.createModuleResolutionCache(process.cwd(), (name) => name);
    return {
      resolveModuleNames: (names, importer) =>
        names.map((name) => {
          const via = importer.endsWith(".d.ts")
            ? ([host, installed] as const)
            : ([watched] as const);
          return morph.ts.resolveModuleName(name, importer, getOptions(), via[0], via[1])
            .resolvedModule;
        }),
    };
  };
}

function check(
  file: string,
  text: string,
  compilerOptions: ts.CompilerOptions,
  note: Note,
): Checked {
  const project = new morph.Project({ compilerOptions, resolutionHost: notingResolution(note) });
  const entry = project.createSourceFile(file, text, { overwrite: true });
  project.resolveSourceFileDependencies();
  const sources = [...new Set([entry, ...project.getSourceFiles().filter(isUsers)])];
  const program = project.getProgram();
  const syntax = sources.flatMap((source) => program.getSyntacticDiagnostics(source));
  const errors =
    syntax.length > 0
      ? syntax.slice(0, 1)
      : sources.flatMap((source) => program.getSemanticDiagnostics(source));
  return { project, sources, errors };
}

/** Where a stack trace puts a call: at the method's name, or else at the start. */
function callPosition(expression: Node | undefined): number | undefined {
  if (
    morph.Node.isParenthesizedExpression(expression) ||
    morph.Node.isAsExpression(expression) ||
    morph.Node.isSatisfiesExpression(expression)
  ) {
    return callPosition(expression.getExpression());
  }
  if (!morph.Node.isCallExpression(expression)) return undefined;
  const callee = expression.getExpression();
  return (morph.Node.isPropertyAccessExpression(callee) ? callee.getNameNode() : callee).getStart();
}

function variablesOf(source: SourceFile): CompiledModule["variables"] {
  const entries = source
    .getDescendantsOfKind(morph.ts.SyntaxKind.VariableDeclaration)
    .flatMap((declaration) => {
      const position = callPosition(declaration.getInitializer());
      if (
        position === undefined ||
        !declaration.getNameNode().isKind(morph.ts.SyntaxKind.Identifier)
      )
        return [];
      const { line, character } = source.compilerNode.getLineAndCharacterOfPosition(position);
      return [[`${line + 1}:${character + 1}`, declaration.getName()] as const];
    });
  return Object.fromEntries(entries);
}

function transpile(source: SourceFile): string {
  if (source.getExtension() === ".json") return `export default ${source.getFullText()};`;
  const { outputText, sourceMapText = "{}" } = morph.ts.transpileModule(source.getFullText(), {
    compilerOptions: { target: OPTIONS.target, module: OPTIONS.module, sourceMap: true },
  });
  const map = {
    ...(JSON.parse(sourceMapText) as object),
    sources: [pathToFileURL(pathOf(source)).href],
  };
  const link = `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
  return outputText.replace(/(?<=\/\/# sourceMappingURL=)\S+\s*$/, link);
}

/** Type-checks a design file with all that it imports, and turns the user's part into JavaScript. */
export function compile(file: string): Compilation {
  // Each is taken before its file is read, so that a save during the check counts as a change.
  const fingerprints: Record<string, string> = {};
  const note: Note = (path) => {
    fingerprints[resolve(path)] ??= fingerprint(path);
  };
  note(file);
  const bytes = readFileSync(file);
  const text = new TextDecoder(encodingOf(bytes, file)).decode(bytes);
  // Node's declarations double the time, and most designs need none of them.
  const plain = check(file, text, OPTIONS, note);
  const { project, sources, errors } =
    plain.errors.length > 0 ? check(file, text, withNodeTypes(), note) : plain;
  if (errors.length > 0) throw new DesignError(errors.map(toDiagnostic));

  const program = project.getProgram().compilerObject;
  for (const { fileName } of program.getSourceFiles())
    if (!fileName.includes("/node_modules/typescript/lib/")) note(fileName);
  return {
    modules: Object.fromEntries(
      sources.map((source) => [
        pathOf(source),
        { code: transpile(source), variables: variablesOf(source) },
      ]),
    ),
    warnings: sources.flatMap(({ compilerNode }) =>
      signalsAsConditions(morph.ts, program.getTypeChecker(), compilerNode),
    ),
    fingerprints,
  };
}
