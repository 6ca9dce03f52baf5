/** Writes the JavaScript of dist/ as a few chunks, since Node loads 400 small modules slowly. */
import { rmSync } from "node:fs";
import { build } from "esbuild";

const ENTRIES = ["dsl/index.ts", "cli/main.ts", "cli/loader/hooks.ts"];

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: ENTRIES,
  outbase: ".",
  outdir: "dist",
  // src/support/package.ts expects to lie one folder below src/.
  chunkNames: "src/chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "warning",
});

await build({
  entryPoints: ["browser/viewer.ts", "browser/watch.ts"],
  outdir: "dist/browser",
  bundle: true,
  target: "es2022",
  logLevel: "warning",
});
