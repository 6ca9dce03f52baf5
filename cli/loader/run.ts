import { Console } from "node:console";
import { once } from "node:events";
import { realpathSync, statSync } from "node:fs";
import nodeModule from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { isElaboratable, type Elaboratable } from "../../src/netlist/netlist.js";
import type { VariableAt } from "../../src/netlist/variable-names.js";
import { DesignError, fail, type Diagnostic } from "../../src/support/diagnostics/diagnostic.js";
import { LIMITS } from "../../src/support/limits.js";
import { thrownByUser, userFrame } from "../../src/support/location.js";
import { show } from "../../src/support/options.js";
import { entryPoint } from "../../src/support/package.js";
import { cacheCompilation, cachedCompilation } from "./cache.js";
import type { Compilation } from "./compiled.js";
import * as hooks from "./hooks.js";

export interface DesignFile {
  readonly design: Elaboratable;
  readonly variableAt: VariableAt;
  /** The user's source files. */
  readonly sources: readonly string[];
  /** What the type check found doubtful. */
  readonly warnings?: readonly Diagnostic[];
}

function locate(given: string): string {
  const refuse = (cause: string, hint: string): never =>
    fail("cannot-read-design", { message: `${show(given)} ${cause}.`, hint, location: undefined });
  let file: string;
  try {
    file = realpathSync(resolve(given));
  } catch {
    return refuse("does not exist", "Check the path, or start a design with `tapline init`.");
  }
  const stats = statSync(file);
  if (!stats.isFile()) refuse("is not a file", "Name the design file itself.");
  if (stats.size > LIMITS.fileBytes)
    refuse(`is above the limit of ${LIMITS.fileBytes} bytes`, "Keep data in files of its own.");
  return file;
}

async function compiled(file: string): Promise<Compilation> {
  const cached = cachedCompilation(file);
  if (cached) return cached;
  const compilation = (await import("./compile.js")).compile(file);
  cacheCompilation(file, compilation);
  return compilation;
}

function serve({ modules }: Compilation): void {
  const code = Object.fromEntries(
    Object.entries(modules)
      .filter(([path]) => !path.endsWith(".cjs"))
      .map(([path, module]) => [pathToFileURL(path).href, module.code]),
  );
  const data: hooks.Served = { library: entryPoint("dsl/index").href, code };
  // Node 22.15 brought hooks that need no thread of their own, and deprecates the others.
  const { registerHooks } = nodeModule as { registerHooks?: (given: typeof hooks) => void };
  hooks.initialize(data);
  if (registerHooks) registerHooks(hooks);
  else nodeModule.register(entryPoint("cli/loader/hooks"), { data });
}

/** Turns an exception of the user's own code into a diagnostic. Ours stay what they are. */
export function blameUser(error: unknown, file: string): never {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  // Node raises a failed import inside our hooks.
  const isImport =
    error instanceof Error &&
    "code" in error &&
    /^ERR_.*(MODULE|IMPORT|PACKAGE|EXTENSION)/.test(String(error.code));
  if (error instanceof DesignError || !(isImport || thrownByUser(stack))) throw error;
  return fail("design-threw", {
    message: `The design stopped with ${error instanceof Error ? `${error.name}: ${error.message}` : show(error)}`,
    hint: "Correct the code at this line.",
    location: userFrame(stack) ?? { file, line: 1 },
  });
}

/** Type-checks a design file, and then runs it. It is code, and runs with the user's rights. */
export async function runDesignFile(given: string): Promise<DesignFile> {
  const file = locate(given);
  // The library loads before the hooks do, since on Node 20 they slow every import down.
  const [compilation] = await Promise.all([compiled(file), import("../../dsl/index.js")]);
  serve(compilation);
  process.setSourceMapsEnabled(true);
  // What a design logs must not mix with a command's results.
  globalThis.console = new Console(process.stderr);
  const stalled = once(process, "beforeExit").then(() => undefined);
  const exports = (await Promise.race([import(pathToFileURL(file).href), stalled]).catch(
    (error: unknown) => blameUser(error, file),
  )) as { default?: unknown } | undefined;

  if (!exports) {
    fail("design-threw", {
      message: "The file awaits a promise that never settles.",
      hint: "Look at its top-level awaits.",
      location: { file, line: 1 },
    });
  }
  const design = exports.default;
  if (!isElaboratable(design)) {
    fail("no-design", {
      message:
        design === undefined
          ? "The file has no default export."
          : "The file's default export is not a design or a circuit.",
      hint: 'End it with: export default design("name", { input: sfix(16, 15) }, stage);',
      location: { file, line: 1 },
    });
  }
  const { modules, warnings } = compilation;
  return {
    design,
    warnings,
    variableAt: ({ file: source, line, column = 0 }) =>
      modules[source]?.variables[`${line}:${column}`],
    sources: Object.keys(modules),
  };
}
