import { readFileSync } from "node:fs";
import Module, { createRequire } from "node:module";
import { dirname } from "node:path";
import { Script } from "node:vm";
import type * as TsMorph from "ts-morph";
import { digest, readCache, writeCache } from "./cache.js";

const require = createRequire(import.meta.url);

/** Loads a CommonJS file from V8's bytecode of an earlier run. Node 22 has this built in. */
function requireFromBytecode(path: string): void {
  if (path in require.cache) return;
  const source = readFileSync(path);
  const key = [path, digest(source), process.version, process.arch].join("\n");
  const cachedData = readCache(key, (bytes) => bytes);
  const script = new Script(Module.wrap(source.toString()), { filename: path, cachedData });
  const module = Object.assign(new Module(path), { filename: path, loaded: true });
  const run = script.runInThisContext() as (...parameters: unknown[]) => void;
  run(module.exports, createRequire(path), module, path, dirname(path));
  require.cache[path] = module;
  if (cachedData && script.cachedDataRejected !== true) return;
  // By then the functions that a type check calls have been compiled too.
  process.once("exit", () => {
    writeCache(key, () => script.createCachedData());
  });
}

/** ts-morph, for which compiling TypeScript's 9 MB of JavaScript is most of the wait. */
export function loadTsMorph(): typeof TsMorph {
  const common = createRequire(require.resolve("ts-morph")).resolve("@ts-morph/common");
  requireFromBytecode(createRequire(common).resolve("./typescript.js"));
  return require("ts-morph") as typeof TsMorph;
}
