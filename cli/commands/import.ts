import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { adviceOn } from "../../dsl/fir-ii/advice.js";
import { coreOf } from "../../dsl/fir-ii/arithmetic.js";
import { sourceOf } from "../../dsl/fir-ii/source.js";
import { writeCoefficients } from "../../src/files/coefficients/write.js";
import { readFirIIProject } from "../../src/files/fir-ii/project.js";
import { writeFileAtomically } from "../../src/files/output.js";
import { fail } from "../../src/support/diagnostics/diagnostic.js";
import { show } from "../../src/support/options.js";
import { remark } from "../messages.js";

/** More taps than this would bury the design, and go in a file beside it. */
const MOST_LISTED_TAPS = 512;

export async function run(
  file: string,
  { out, module }: { readonly out?: string; readonly module?: string },
): Promise<void> {
  const core = coreOf(readFirIIProject(resolve(file), module));
  const advice = adviceOn(core);
  if (out === undefined) process.stdout.write(await sourceOf(core));
  else {
    const many = core.banks.flat().length > MOST_LISTED_TAPS;
    const taps = many ? `${out.replace(/\.[cm]?ts$/i, "")}-taps.json` : undefined;
    const written = [out, taps ?? []].flat();
    const taken = written.find((path) => existsSync(path));
    if (taken !== undefined) {
      const message = `${show(taken)} is there already.`;
      fail("output-in-the-way", {
        message,
        hint: "Remove it, or name another file.",
        location: undefined,
      });
    }
    const source = await sourceOf(core, taps && basename(taps));
    if (taps !== undefined) writeCoefficients(taps, { banks: core.banks });
    writeFileAtomically(out, source);
    remark(`Wrote ${written.join(" and ")}.`);
  }
  if (advice.length === 0) return;
  remark("The design computes as the core does. If it need not match bit for bit:");
  for (const sentence of advice) remark(`- ${sentence}`);
}
