import type { Diagnostic } from "../../src/support/diagnostics/diagnostic.js";

/** One of the user's modules, checked and turned into JavaScript. */
export interface CompiledModule {
  /** With its source map inline. */
  readonly code: string;
  /** The variable that takes each call's result, by the `line:column` of the name called. */
  readonly variables: Readonly<Record<string, string>>;
}

export interface Compilation {
  /** By absolute path. */
  readonly modules: Readonly<Record<string, CompiledModule>>;
  readonly warnings: readonly Diagnostic[];
  /** What each path that the type check read or looked for was like: a change to any calls for a new check. */
  readonly fingerprints: Readonly<Record<string, string>>;
}
