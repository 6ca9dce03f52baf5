import {
  combinationalInputs,
  constantValue,
  inputsOf,
  isBox,
  outputsOf,
  type Cell,
  type Net,
  type Parameters,
  type Pins,
  type Primitive,
} from "../netlist/cells.js";
import { components } from "../netlist/graph.js";
import type { Module } from "../netlist/netlist.js";
import { rewriteModule, type Copier } from "../netlist/rewrite.js";
import {
  COEFFICIENT_SLOTS,
  fixedConfig,
  type FixedConfig,
  type FixedParameters,
} from "../stratix10/fixed/config.js";
import { isLoneMultiplier } from "../stratix10/lone-multiplier.js";
import { placeFixedBlock } from "../stratix10/place.js";
import { CONTROL_BUSES, SELECTORS } from "../stratix10/registers.js";
import { at } from "../support/invariant.js";
import { groupBy, mapValues, maxOf, times } from "../support/lists.js";

/** The name of each parameter and pin of the top multiplier, and that of the bottom one's. */
const BOTTOM: Readonly<Record<string, string>> = {
  ax: "bx",
  ay: "by",
  az: "bz",
  coefsela: "coefselb",
  ax_width: "bx_width",
  ay_scan_in_width: "by_width",
  az_width: "bz_width",
  result_a_width: "result_b_width",
  signed_max: "signed_mbx",
  signed_may: "signed_mby",
  operand_source_max: "operand_source_mbx",
  operand_source_may: "operand_source_mby",
  preadder_subtract_a: "preadder_subtract_b",
  ax_clock: "bx_clock",
  ay_scan_in_clock: "by_clock",
  az_clock: "bz_clock",
  coef_sel_a_clock: "coef_sel_b_clock",
  ...Object.fromEntries(times(COEFFICIENT_SLOTS, (n) => [`coef_a_${n}`, `coef_b_${n}`] as const)),
};
const INPUTS = ["ax_clock", "ay_scan_in_clock", "az_clock", "coef_sel_a_clock"] as const;
const SHARED = ["input_pipeline_clock", "second_pipeline_clock", "output_clock"] as const;
type Register = (typeof INPUTS)[number] | (typeof SHARED)[number];

/** A lone multiplier, with its clocks as nets rather than as selectors. */
interface Half {
  readonly cell: Primitive;
  readonly config: FixedConfig;
  readonly clocks: ReadonlyMap<Register, Clock>;
  /** What clears its input registers, and its other ones. Absent if it has none of those. */
  readonly clears: readonly (string | undefined)[];
}

interface Clock {
  readonly key: string;
  readonly clk: Net | undefined;
  readonly ena: Net | undefined;
}

function halfOf(cell: Primitive): Half {
  const config = fixedConfig(cell.parameters);
  const clocks = new Map<Register, Clock>();
  for (const name of [...INPUTS, ...SHARED].filter((one) => config[one] !== "none")) {
    const [clk, enable] = [cell.inputs[`clk${config[name]}`], cell.inputs[`ena${config[name]}`]];
    const ena = enable && constantValue(enable) !== 1n ? enable : undefined;
    clocks.set(name, { key: [clk?.id, ena?.id].join(), clk, ena });
  }
  const clears = [INPUTS, SHARED].map((bank, index) => {
    const net = config.clear_type === "none" ? undefined : cell.inputs[`clr${index}`];
    if (!bank.some((name) => clocks.has(name))) return undefined;
    return net && constantValue(net) !== 0n ? `${config.clear_type} ${net.id}` : "";
  });
  return { cell, config, clocks, clears };
}

/** All that both halves of a block must have in common. */
function likeness({ config, clocks, clears }: Half): string {
  const features = [config.operand_source_max, config.operand_source_may];
  const shared = SHARED.map((name) => clocks.get(name)?.key);
  return JSON.stringify([features, config.preadder_subtract_a, shared, clears[1]]);
}

function clocksOf(halves: readonly Half[]): Clock[] {
  const clocks = halves.flatMap((half) => [...half.clocks.values()]);
  return [...new Map(clocks.map((clock) => [clock.key, clock])).values()];
}

function canShare(a: Half, b: Half): boolean {
  const [first, second] = [a.clears[0], b.clears[0]];
  const clearsAgree = first === undefined || second === undefined || first === second;
  return clearsAgree && clocksOf([a, b]).length <= CONTROL_BUSES.clk;
}

/** The inputs that may reach a cell's output within a clock. Blocks and instances are opaque. */
function unclockedInputs(cell: Cell): readonly Net[] {
  if (!isBox(cell)) return combinationalInputs(cell);
  const registered =
    cell.kind === "primitive" && (cell.parameters.output_clock ?? "none") !== "none";
  if (!registered || cell.parameters.operation_mode === "sp_vector2") return inputsOf(cell);
  const { clr0, clr1 } = cell.parameters.clear_type === "aclr" ? cell.inputs : ({} as Pins);
  return [clr0, clr1].filter((net) => net !== undefined);
}

/**
 * For each lone multiplier, how many others lie before it within one clock. Pairing only equals
 * keeps a block from feeding itself. One that may be on a loop already has a level to itself.
 */
function levelsOf(module: Module): Map<Cell, number> {
  const levels = new Map<Cell, number>();
  const reached = new Map<Net, number>();
  for (const { cells, cyclic } of components(module.cells, unclockedInputs)) {
    const before = maxOf(cells.flatMap(unclockedInputs), (net) => reached.get(net) ?? 0);
    const lone = cells.filter(isLoneMultiplier);
    const passing = lone.filter((cell) => unclockedInputs(cell).length > 0);
    for (const cell of lone) levels.set(cell, cyclic ? -1 - levels.size : before);
    for (const net of cells.flatMap(outputsOf)) reached.set(net, before + passing.length);
  }
  return levels;
}

function pairsOf(module: Module): (readonly [Half, Half])[] {
  const lone = module.cells.filter((cell) => cell.kind === "primitive").filter(isLoneMultiplier);
  if (lone.length < 2) return [];
  const levels = levelsOf(module);
  const key = (half: Half): string => `${levels.get(half.cell) ?? 0} ${likeness(half)}`;
  return [...groupBy(lone.map(halfOf), key).values()].flatMap((alike) => {
    const waiting: Half[] = [];
    return alike.flatMap((half) => {
      const index = waiting.findIndex((other) => canShare(other, half));
      if (index >= 0) return [[at(waiting.splice(index, 1), 0), half] as const];
      waiting.push(half);
      return [];
    });
  });
}

function placePair(copier: Copier, pair: readonly [Half, Half]): void {
  const [top, bottom] = pair;
  const clocks = clocksOf(pair);
  const selectors = (half: Half): Parameters =>
    mapValues(Object.fromEntries(half.clocks), ({ key }) =>
      at(SELECTORS, 1 + clocks.findIndex((clock) => clock.key === key)),
    );
  const own = <T>(record: Readonly<Record<string, T>>): Record<string, T> =>
    mapValues(record, (value, name) => (name in BOTTOM ? value : undefined));
  const moved = <T>(record: Readonly<Record<string, T>>): Record<string, T> =>
    Object.fromEntries(Object.entries(own(record)).map(([name, v]) => [BOTTOM[name] ?? name, v]));
  const cleared = [0, 1].map((bank) => pair.find((half) => half.clears[bank]));
  const parameters = {
    operation_mode: "m18x18_full",
    ...own(top.cell.parameters),
    ...selectors(top),
    ...moved({ ...bottom.cell.parameters, ...selectors(bottom) }),
    result_b_width: bottom.config.result_a_width,
    clear_type: cleared.find(Boolean)?.config.clear_type ?? "none",
  } as FixedParameters;
  const controls = [
    ...clocks.flatMap(({ clk, ena }, n) => [[`clk${n}`, clk] as const, [`ena${n}`, ena] as const]),
    ...cleared.map((half, n) => [`clr${n}`, half?.cell.inputs[`clr${n}`]] as const),
  ];
  const pins = {
    ...own(top.cell.inputs),
    ...moved(bottom.cell.inputs),
    ...Object.fromEntries(controls),
  };
  const { resulta, resultb } = placeFixedBlock(
    copier.builder,
    top.cell.name,
    parameters,
    mapValues(pins, (net) => net && copier.get(net)),
  );
  copier.setPins(top.cell.outputs, { resulta });
  copier.setPins(bottom.cell.outputs, { resulta: resultb });
}

/** Puts the module's lone multipliers two to a block, wherever their registers and features agree. */
export function mergeMultipliers(module: Module): Module {
  const pairs = new Map(
    pairsOf(module).flatMap((pair) => pair.map(({ cell }) => [cell as Cell, pair] as const)),
  );
  if (pairs.size === 0) return module;
  return rewriteModule(module, (cell, copier) => {
    const pair = pairs.get(cell);
    if (!pair) copier.copy(cell);
    else if (pair[1].cell === cell) placePair(copier, pair);
  });
}
