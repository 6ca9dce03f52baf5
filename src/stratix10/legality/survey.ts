import { constantValue, type Cell, type Net, type Primitive } from "../../netlist/cells.js";
import { flatten, instancesOf, modulesOf } from "../../netlist/hierarchy.js";
import { portsOf, type Module } from "../../netlist/netlist.js";
import { FIXED_PRIMITIVE, fixedConfig, type FixedConfig, type Side } from "../fixed/config.js";
import { modeHas, operandsOf, type Operand } from "../fixed/modes.js";
import { floatConfig, type FloatConfig } from "../float/config.js";

/**
 * An `idle` pin is open or tied to 0. An `offered` one is a port of a block that is the whole
 * design, so that nothing shows whether it will be used.
 */
export type Use = "idle" | "offered" | "driven";

interface Placed {
  readonly cell: Primitive;
  /** The block is the whole design. */
  readonly lone: boolean;
  /** The limit that a module around the block sets. */
  readonly cascadeLimit: number | undefined;
  readonly use: (pin: string) => Use;
}

export interface FixedBlock extends Placed {
  readonly kind: "fixed";
  readonly config: FixedConfig;
  /** The halves that are in use. */
  readonly sides: readonly Side[];
  readonly operands: readonly Operand[];
}

export interface FloatBlock extends Placed {
  readonly kind: "float";
  readonly config: FloatConfig;
}

/** A DSP block with what the flattened design shows of its surroundings. */
export type PlacedBlock = FixedBlock | FloatBlock;

export interface Survey {
  readonly flat: Module;
  readonly blocks: readonly PlacedBlock[];
}

const BOTTOM_PINS = ["bx", "by", "bz", "coefselb", "resultb", "scanout"];

function sidesOf({ inputs, outputs }: Primitive, config: FixedConfig): Side[] {
  const optional = config.operation_mode === "m18x18_full" && !config.by_use_scan_in;
  const wired = BOTTOM_PINS.some((pin) => pin in inputs || pin in outputs);
  return modeHas(config, "bottom half") && (wired || !optional) ? ["a", "b"] : ["a"];
}

function describe(placed: Placed): PlacedBlock {
  const { primitive, parameters } = placed.cell;
  if (primitive !== FIXED_PRIMITIVE) {
    return { ...placed, kind: "float", config: floatConfig(parameters) };
  }
  const config = fixedConfig(parameters);
  const sides = sidesOf(placed.cell, config);
  const operands = sides.flatMap((side) => operandsOf(config, side));
  return { ...placed, kind: "fixed", config, sides, operands };
}

/** Each module's own limit, or else the largest that a module above it sets. */
function cascadeLimits(top: Module): Map<Module, number> {
  const limits = new Map<Module, number>();
  for (const module of modulesOf(top).reverse()) {
    const limit = module.packing?.cascadeLimit ?? limits.get(module);
    if (limit === undefined) continue;
    limits.set(module, limit);
    for (const { module: child } of instancesOf(module)) {
      limits.set(child, Math.max(limit, limits.get(child) ?? 0));
    }
  }
  return limits;
}

const isPrimitive = (cell: Cell): cell is Primitive => cell.kind === "primitive";
const isWiring = ({ kind }: Cell): boolean => ["slice", "concat", "constant"].includes(kind);

/** Whether `module` is one DSP block and wires. */
export function isBareBlock(module: Module): boolean {
  const [first, second] = module.cells.filter((cell) => !isWiring(cell));
  return first !== undefined && isPrimitive(first) && !second;
}

function survey(top: Module): Survey {
  const limits = cascadeLimits(top);
  const limitAtOutput = new Map<Net, number | undefined>();
  const flat = flatten(top, (cell, copier) => {
    copier.copy(cell);
    for (const net of isPrimitive(cell) ? Object.values(cell.outputs) : []) {
      limitAtOutput.set(copier.get(net), limits.get(copier.source));
    }
  });
  const lone = isBareBlock(flat);
  const ports = new Set(portsOf(flat, "input").map(({ net }) => net));
  const blocks = flat.cells.filter(isPrimitive).map((cell) => {
    const use = (pin: string): Use => {
      const net = cell.inputs[pin];
      if (!net || constantValue(net) === 0n) return "idle";
      // The bits of `clr` are slices of their port.
      const isPort = ports.has(net) || (pin.startsWith("clr") && constantValue(net) === undefined);
      return lone && isPort ? "offered" : "driven";
    };
    const [output] = Object.values(cell.outputs);
    return describe({ cell, lone, use, cascadeLimit: output && limitAtOutput.get(output) });
  });
  return { flat, blocks };
}

const surveys = new WeakMap<Module, Survey>();

/** Every DSP block of a hierarchy, once for each time that it is instantiated. */
export function surveyBlocks(top: Module): Survey {
  const hasBlocks = modulesOf(top).some((module) => module.cells.some(isPrimitive));
  if (!hasBlocks) return { flat: top, blocks: [] };
  const found = surveys.get(top) ?? survey(top);
  surveys.set(top, found);
  return found;
}
