import type { Cell, Instance, Net } from "../netlist/cells.js";
import { driversOf } from "../netlist/graph.js";
import { instancesOf } from "../netlist/hierarchy.js";
import type { Module } from "../netlist/netlist.js";
import type { StageInfo, StageResponse } from "../netlist/stream.js";
import type { TransferFunction } from "../netlist/transfer-function.js";
import { magnitudeGrid, poleRadius } from "../response/frequency-response.js";
import { operandsOf } from "../schematic/diagram/datapath.js";
import { at } from "../support/invariant.js";
import { sumOf } from "../support/lists.js";

export interface Stage extends StageInfo {
  readonly instance: Instance;
}

export function stagesOf(top: Module): Stage[] {
  return instancesOf(top).flatMap((instance) => {
    const { stage } = instance.module;
    return stage ? [{ ...stage, instance }] : [];
  });
}

/** Whether a filter has no taps until they are loaded. */
export function awaitsTaps({ response, instance }: Stage): boolean {
  return !response && "coef_data" in instance.inputs;
}

/** The cells that compute these nets' values, looking past wiring, registers and queues. */
function makers(nets: readonly Net[], drivers: ReadonlyMap<Net, Cell>): Set<Cell> {
  const found = new Set<Cell>();
  const reached = new Set(nets);
  for (const net of reached) {
    const cell = drivers.get(net);
    if (!cell) continue;
    if (!["slice", "concat", "register", "memory"].includes(cell.kind)) found.add(cell);
    else
      for (const { net: input, role } of operandsOf(cell)) if (role === "data") reached.add(input);
  }
  return found;
}

/** Whether each stage takes its samples from the one before and from nowhere else. */
export function isChain(top: Module, stages: readonly Stage[]): boolean {
  const drivers = driversOf(top.cells);
  const inputs = stages.map(({ instance }) =>
    Object.entries(instance.inputs).flatMap(([pin, net]) =>
      pin.startsWith("in_data") ? [net] : [],
    ),
  );
  const output = top.ports.filter(({ name }) => name === "out_data").map(({ net }) => net);
  return [...inputs, output].every((nets, index) =>
    [...makers(nets, drivers)].every((maker) => maker === stages[index - 1]?.instance),
  );
}

/** A pole this near the unit circle rings for longer than is worth following. */
const LONGEST_RINGING = 2 ** 16;

/** How many samples an impulse takes to die away to `level`, as a ratio. */
export function responseLength(transfer: TransferFunction, level: number): number {
  return (
    1 +
    sumOf(transfer, ({ numerator, denominator }) => {
      const radius = denominator ? poleRadius(denominator) : 0;
      const ringing = radius < 1 ? Math.log(level) / Math.log(radius) : Infinity;
      return numerator.length - 1 + Math.ceil(Math.min(ringing, LONGEST_RINGING));
    })
  );
}

export function isComplex(transfer: TransferFunction): boolean {
  return transfer.some(({ imaginary }) => imaginary?.some((value) => value !== 0));
}

/** A magnitude, as a ratio, at a frequency in cycles per sample. */
export type Magnitude = (frequency: number) => number;

const GRID = { perTap: 32, least: 2 ** 12, most: 2 ** 18 };
const magnitudes = new WeakMap<TransferFunction, Magnitude>();

/** Reads a fine grid, so that thousands of points of a long filter cost one FFT. */
export function magnitudeOf(transfer: TransferFunction): Magnitude {
  const known = magnitudes.get(transfer);
  if (known) return known;
  const wanted = Math.min(
    Math.max(GRID.perTap * responseLength(transfer, 0.01), GRID.least),
    GRID.most,
  );
  const size = 2 ** Math.ceil(Math.log2(wanted));
  const grid = magnitudeGrid(transfer, size);
  const magnitude: Magnitude = (frequency) => {
    const position = (frequency - Math.floor(frequency)) * size;
    const below = Math.floor(position);
    return (
      at(grid, below % size) * (1 - position + below) +
      at(grid, (below + 1) % size) * (position - below)
    );
  };
  magnitudes.set(transfer, magnitude);
  return magnitude;
}

/** The rate at the input of each stage of a chain, and then at its output, where the first is 1. */
export function ratesOf(stages: readonly Stage[]): number[] {
  const rates = [1];
  for (const { up, down } of stages) rates.push((at(rates, -1) * up) / down);
  return rates;
}

/**
 * What a chain does to a tone, or to its image, at a frequency in cycles per input sample. Putting
 * zeros between samples shares a tone among `up` images. Absent if a stage has no response.
 */
export function chainGain(
  stages: readonly Stage[],
  which: keyof Omit<StageResponse, "specification">,
): Magnitude | undefined {
  const rates = ratesOf(stages);
  const factors = stages.flatMap(({ response, up }, index) =>
    response ? [{ magnitude: magnitudeOf(response[which]), up, rate: at(rates, index) * up }] : [],
  );
  if (factors.length < stages.length) return undefined;
  return (frequency) =>
    factors.reduce((gain, { magnitude, up, rate }) => (gain * magnitude(frequency / rate)) / up, 1);
}

/** The frequencies that a chain can be asked about, in cycles per input sample. */
export function bandOf(stages: readonly Stage[], rate: number): [from: number, to: number] {
  const twoSided = stages.some(({ response }) => response && isComplex(response.quantized));
  return [twoSided ? -rate / 2 : 0, rate / 2];
}
