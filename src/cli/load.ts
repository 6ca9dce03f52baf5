import { resolve } from "node:path";
import { elaborate } from "../elaborate.js";
import { safeFileName } from "../files/output.js";
import { blaming } from "../netlist/location.js";
import { BUILD, type Netlist } from "../netlist/netlist.js";
import { nameAfterVariables } from "../netlist/variable-names.js";
import { findDevice } from "../stratix10/devices.js";
import { isDesignFile } from "./flags.js";
import { blameUser, runDesignFile, type DesignFile } from "./loader/run.js";
import { printDiagnostics } from "./messages.js";
import { loadTooling, type FilterFlags } from "./tooling.js";

export interface DesignFlags extends FilterFlags {
  readonly device?: string;
}

async function openCoefficients(file: string, flags: FilterFlags): Promise<DesignFile> {
  const tooling = await loadTooling();
  const design = blaming({ file, line: 1 }, () => tooling.designFromFile(file, flags));
  return { design, variableAt: () => undefined, sources: [file] };
}

/** The elaborated design of a design file or a coefficient file. Its warnings are printed. */
export async function loadNetlist(
  given: string,
  flags: DesignFlags,
): Promise<{ netlist: Netlist; sources: readonly string[] }> {
  const file = resolve(given);
  if (flags.device !== undefined) findDevice(flags.device);
  const { design, variableAt, sources } = await (isDesignFile(file)
    ? runDesignFile(given)
    : openCoefficients(file, flags));
  const build = (): Netlist => {
    const built = design[BUILD]();
    return {
      ...built,
      top: nameAfterVariables(built.top, variableAt),
      device: flags.device ?? built.device,
    };
  };
  try {
    const netlist = blaming({ file, line: 1 }, () => elaborate({ [BUILD]: build }));
    printDiagnostics(netlist.diagnostics.filter(({ severity }) => severity === "warning"));
    return { netlist, sources };
  } catch (error) {
    return blameUser(error, file);
  }
}

export function defaultFolder({ name }: Netlist): string {
  return `out/${safeFileName(name)}`;
}
