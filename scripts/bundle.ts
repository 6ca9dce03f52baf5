/** Writes the JavaScript of dist/ as a few chunks, since Node loads 400 small modules slowly. */
import { rmSync } from "node:fs";
import { build } from "esbuild";

const ENTRIES = ["dsl/index.ts", "dsl/tooling.ts", "src/cli/main.ts", "src/cli/loader/hooks.ts"];

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: ENTRIES,
  outbase: ".",
  outdir: "dist",
  // Code that finds files from import.meta.url expects to lie one folder below src/.
  chunkNames: "src/chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "warning",
});
