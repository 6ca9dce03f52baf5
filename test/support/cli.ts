import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFolder } from "./environment.js";

export const ROOT = join(import.meta.dirname, "../..");
const MAIN = join(ROOT, "dist/cli/main.js");

/** A scratch folder with these files in it, and the built `tapline` command to run there. */
export function workspace(files: Record<string, string | Uint8Array> = {}) {
  const folder = scratchFolder();
  const path = (name: string) => join(folder, name);
  const write = (name: string, content: string | Uint8Array) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const tapline = (args: string | string[], { input = "", env = {} } = {}) =>
    spawnSync(process.execPath, [MAIN, ...(typeof args === "string" ? args.split(" ") : args)], {
      cwd: folder,
      encoding: "utf8",
      input,
      maxBuffer: 2 ** 28,
      // Extra certificates treble the time that Node takes to start, and no command uses the network.
      env: {
        ...process.env,
        NODE_EXTRA_CA_CERTS: undefined,
        TAPLINE_CACHE: join(ROOT, "node_modules/.cache/tapline"),
        ...env,
      },
    });
  return { folder, path, write, tapline };
}

/** A design file with every name of the package that these tests use in scope. */
export const designFile = (body: string) =>
  `import { circuit, design, fir, float32, lowpass, readCoefficients, requantize, sfix, sint, systolic, uint } from "tapline";\n${body}\n`;
