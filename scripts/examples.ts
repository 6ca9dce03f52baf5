/** Rewrites out/ from examples/: `npm run examples`. A test checks that it is current. */
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "..");
for (const file of readdirSync(join(root, "examples"))) {
  const command = ["dist/cli/main.js", "build", join("examples", file)];
  execFileSync(process.execPath, command, { cwd: root, stdio: ["ignore", "ignore", "inherit"] });
}
