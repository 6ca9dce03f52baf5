import type { Instance } from "../netlist/cells.js";
import { instancesOf } from "../netlist/hierarchy.js";
import type { Module } from "../netlist/netlist.js";
import { inputOf, outputOf, type StageInfo } from "../netlist/stream-graph.js";
import type { StreamFormat } from "../netlist/stream.js";
import type { TransferFunction } from "../netlist/transfer-function.js";

/** A stage with its instance in the top module, and its first input and output. */
export interface PlacedStage extends StageInfo {
  readonly instance: Instance;
  readonly input: StreamFormat;
  readonly output: StreamFormat;
}

/** The stages that are still instances. Meeting a `dspBudget` can dissolve them. */
export function stagesOf(top: Module): PlacedStage[] {
  return instancesOf(top).flatMap((instance) => {
    const { stage } = instance.module;
    return stage ? [{ ...stage, instance, input: inputOf(stage), output: outputOf(stage) }] : [];
  });
}

/** Whether a filter has no taps until they are loaded. */
export function awaitsTaps({ response, reload }: StageInfo): boolean {
  return !response && reload !== undefined;
}

export function isComplex(transfer: TransferFunction): boolean {
  return transfer.some(({ imaginary }) => imaginary?.some((value) => value !== 0));
}

/** The frequencies that a chain can be asked about, in cycles per input sample. */
export function bandOf(stages: readonly PlacedStage[], rate: number): [from: number, to: number] {
  const twoSided = stages.some(({ response }) => response && isComplex(response.quantized));
  return [twoSided ? -rate / 2 : 0, rate / 2];
}
