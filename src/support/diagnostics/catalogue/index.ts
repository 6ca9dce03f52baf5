import { BLOCKS } from "./blocks.js";
import { CIRCUITS } from "./circuits.js";
import { COMMANDS } from "./commands.js";
import { CORES } from "./cores.js";
import { DRAWING } from "./drawing.js";
import type { Entry } from "./entry.js";
import { FILES } from "./files.js";
import { FILTERS } from "./filters.js";
import { HDL } from "./hdl.js";
import { NUMERICS } from "./numerics.js";
import { PACKING } from "./packing.js";
import { RESPONSE } from "./response.js";
import { SIMULATION } from "./simulation.js";
import { STREAMS } from "./streams.js";
import { TIMING } from "./timing.js";

/** Every diagnostic that Tapline can give, by its stable code. */
export const CATALOGUE = {
  ...CIRCUITS,
  ...STREAMS,
  ...FILTERS,
  ...RESPONSE,
  ...NUMERICS,
  ...BLOCKS,
  ...CORES,
  ...PACKING,
  ...TIMING,
  ...FILES,
  ...SIMULATION,
  ...HDL,
  ...DRAWING,
  ...COMMANDS,
} satisfies Record<string, Entry>;

/** The code of any diagnostic in docs/diagnostics.md. */
export type DiagnosticCode = keyof typeof CATALOGUE;
