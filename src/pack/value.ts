import { constantValue, type Net } from "../netlist/cells.js";
import { fits, fullRange, hull, only, shiftedRange, type Range } from "../netlist/range.js";
import type { Copier } from "../netlist/rewrite.js";
import { wrap, type WordType } from "../netlist/types.js";
import { delayInFabric, type PipelineRegister } from "./pipeline-register.js";
import type { Wiring } from "./wiring.js";

interface Selection {
  readonly offset: number;
  readonly type: WordType;
}

/** What a block's pin needs: some bits of a net of the unpacked module, some clocks later. */
export interface Value {
  readonly net: Net;
  /** Earliest first. */
  readonly selections: readonly Selection[];
  /** Bits to invert after the selections. A clear does not commute with that. */
  readonly inverted?: bigint | undefined;
  /** Stages that were moved here from after an operation, latest first. They come last. */
  readonly moved: readonly PipelineRegister[];
  readonly range: Range;
}

export function valueOf(net: Net, moved: readonly PipelineRegister[] = []): Value {
  // A range that holds zero stays true when a clear is moved here, and never looks constant.
  const range = constantValue(net) === undefined ? hull([net.range, only(0n)]) : net.range;
  return { net, selections: [], moved, range };
}

/** The number that `value` is, apart from its moved stages, if it is always the same. */
export function constantOf({ range }: Value): bigint | undefined {
  return range.min === range.max ? range.min : undefined;
}

/** `floor(value / 2^offset)`, wrapped to `type`. */
export function selected(value: Value, offset: number, type: WordType): Value {
  const exact = shiftedRange(value.range, offset);
  const wrapped = exact.min === exact.max ? only(wrap(exact.min, type)) : fullRange(type);
  const selections = [...value.selections, { offset, type }];
  return { ...value, selections, range: fits(exact, type) ? exact : wrapped };
}

/** `value` after `stages`, which are listed latest first. */
export function delayed(value: Value, stages: readonly PipelineRegister[]): Value {
  return { ...value, moved: [...stages, ...value.moved] };
}

export interface Absorbed<T> {
  readonly stage: PipelineRegister;
  /** What goes into that stage. */
  readonly earlier: T;
}

/** Takes the latest stage off `value`. A register that others read too is duplicated, for free. */
export function absorbRegister(wiring: Wiring, value: Value): Absorbed<Value> | undefined {
  const [latest, ...moved] = value.moved;
  if (latest) return { stage: latest, earlier: { ...value, moved } };
  let { selections } = value;
  let driver = wiring.driver(value.net);
  for (; driver?.kind === "slice"; driver = wiring.driver(driver.input))
    selections = [{ offset: driver.offset, type: driver.output.type }, ...selections];
  const stage = wiring.stage(driver);
  if (!stage || (value.inverted && stage.clearType !== "none")) return undefined;
  return { stage, earlier: { ...value, net: stage.register.input, selections } };
}

/** Takes the latest stage off each of `items`, if it is the same for all. */
export function absorbFromEach<T>(
  items: readonly T[],
  absorbOne: (item: T) => Absorbed<T> | undefined,
): Absorbed<T[]> | undefined {
  const absorbed = items.flatMap((item) => absorbOne(item) ?? []);
  const stage = absorbed[0]?.stage;
  if (!stage || absorbed.length < items.length) return undefined;
  if (absorbed.some((other) => other.stage.key !== stage.key)) return undefined;
  return { stage, earlier: absorbed.map(({ earlier }) => earlier) };
}

/** Makes `value` in the fabric of the packed module. */
export function build(copier: Copier, value: Value): Net {
  const { builder } = copier;
  const bits = value.selections.reduce(
    (net, { offset, type }) => builder.slice(net, offset, type),
    copier.get(value.net),
  );
  const mask = builder.constant(value.inverted ?? 0n, bits.type);
  return delayInFabric(copier, builder.operation("xor", bits, mask, bits.type), value.moved);
}
