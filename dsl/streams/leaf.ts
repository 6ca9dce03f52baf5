import type { Module, PackingOptions } from "../../src/netlist/netlist.js";
import {
  spacedBy,
  type RateChange,
  type ReloadPort,
  type StageInfo,
  type StageResponse,
  type StreamFormat,
} from "../../src/netlist/stream.js";
import { BIT, partCount, partType, typeName, type WordType } from "../../src/netlist/types.js";
import { fail } from "../../src/support/diagnostics/diagnostic.js";
import { present } from "../../src/support/invariant.js";
import { LIMITS } from "../../src/support/limits.js";
import { times } from "../../src/support/lists.js";
import { withSourceLocation } from "../../src/support/location.js";
import { checkInteger, checkOptions } from "../../src/support/options.js";
import type { Origin } from "../circuit.js";
import type { Signals } from "../instance.js";
import { Scope } from "../scope.js";
import type { Signal } from "../signal.js";
import type { Assembly, Link } from "./assembly.js";
import { validLatency } from "./latency.js";
import { kindOf, mapWords, unify, type Beat, type Kind, type Stream } from "./stream.js";

/** What the body of a stage returns. */
export interface StageOutput {
  readonly valid: Signal;
  readonly data: Beat<WordType>;
  /** Clocks from an input beat to the first output that it completes. Measured if not given. */
  readonly latency?: number;
  /** Clocks from an input beat to the last output that it completes, at worst, if that is more. */
  readonly drain?: number;
  /** The fewest clocks between output beats, if not the input's. */
  readonly spacing?: number | undefined;
  /** Further inputs, made by `m.input()`. They become ports of the design. */
  readonly controls?: Signals;
  /** One line for reports. */
  readonly summary?: string;
  /** @internal */
  readonly response?: StageResponse | undefined;
  /**
   * Says that the controls `coef_write`, `coef_address` and `coef_data` load these taps.
   * @internal
   */
  readonly reload?: Pick<ReloadPort, "type" | "taps" | "banks" | "mirror"> | undefined;
  /** @internal */
  readonly packing?: PackingOptions;
}

const OUTPUT_FIELDS = [
  "valid",
  "data",
  "latency",
  "drain",
  "spacing",
  "controls",
  "summary",
  "response",
  "reload",
  "packing",
];

export type StageBody<T extends WordType> = (
  m: Scope,
  input: Stream<T>,
  packing: PackingOptions,
) => StageOutput;

/** A stage that is one module. */
export interface Leaf extends RateChange {
  readonly kind: string;
  readonly origin: Origin;
  readonly accepts: readonly Kind[];
  readonly body: StageBody<WordType>;
}

function dataPort(stem: string, { lanes, type }: StreamFormat, lane: number, part: number): string {
  const suffix = type.kind === "complex" ? (part === 0 ? "_re" : "_im") : "";
  return `${stem}${lanes > 1 ? `_${lane}` : ""}${suffix}`;
}

function dataPorts(stem: string, format: StreamFormat, beat: Beat<WordType>): Signals {
  const entries = mapWords(
    beat,
    (word, lane, part) => [dataPort(stem, format, lane, part), word] as const,
  );
  return Object.fromEntries(entries.flat());
}

export function makeBeat<T>(
  { lanes, type }: StreamFormat,
  make: (lane: number, part: number) => T,
): T[][] {
  return times(lanes, (lane) => times(partCount(type), (part) => make(lane, part)));
}

interface Built {
  readonly module: Module & { readonly stage: StageInfo };
  readonly result: StageOutput;
}

/** The module of a stage, for a stream of this format. */
export function buildLeaf(
  leaf: Leaf,
  format: StreamFormat,
  packing: PackingOptions,
  name = leaf.kind,
): Built {
  const { kind, origin, up, down } = leaf;
  if (!leaf.accepts.includes(kindOf(format.type))) {
    fail("type-mismatch", {
      message: `${kind} takes a ${leaf.accepts.join(" or ")} stream, but its input is ${typeName(format.type)}.`,
      hint: "Change the design's input type, or the stage before this one.",
    });
  }
  const m = new Scope(origin.locate);
  const valid = m.input(BIT);
  const data = makeBeat(format, () => m.port("data", partType(format.type), format.range));
  const result = leaf.body(m, { valid, data, format }, packing);
  checkOptions("The return of a stage's body", result, OUTPUT_FIELDS);

  const { data: outData, ...words } = unify(m, result.data);
  const spacing = checkInteger(
    "The spacing",
    result.spacing ?? format.spacing,
    1,
    Number.MAX_SAFE_INTEGER,
  );
  const keepsTime =
    result.spacing === undefined && (result.drain ?? result.latency) === result.latency;
  const output: StreamFormat = {
    ...words,
    lanes: checkInteger("The number of lanes", outData.length, 1, LIMITS.lanes),
    ...(keepsTime ? { spacing, pace: format.pace } : spacedBy(spacing)),
    channels: format.channels,
    sampleRate: format.sampleRate && (format.sampleRate * up) / down,
  };
  const module = m.finish(
    { name, location: origin.location, packing: result.packing },
    {
      inputs: { in_valid: valid, ...dataPorts("in_data", format, data), ...result.controls },
      outputs: {
        out_valid: m.signal(m.bit(result.valid, "valid")),
        ...dataPorts("out_data", output, outData),
      },
    },
  );
  const latency = result.latency ?? validLatency(module);
  const { summary = kind, response } = result;
  const stage = { kind, summary, input: format, output, up, down, latency, response };
  return { module: { ...module, stage }, result };
}

/** Builds a stage after `input`, and places it in the top module. */
export function connectLeaf(
  leaf: Leaf,
  assembly: Assembly,
  input: Link,
  name: string | undefined,
): Link {
  const { m, packing } = assembly;
  const { location } = leaf.origin;
  const { module, result } = withSourceLocation(location, () =>
    buildLeaf(leaf, input.format, packing, name),
  );
  const { output: format, latency, up, down } = module.stage;

  const { locate } = m.builder;
  m.builder.locate = () => location;
  const { names, ports } = assembly.expose(
    result.controls ?? {},
    name === undefined ? "" : `${name}_`,
  );
  const inputs = {
    in_valid: input.valid,
    ...dataPorts("in_data", input.format, input.data),
    ...ports,
  };
  const outputs = m.instance<Signals, Signals>({ module, idleInputs: false }, inputs);
  m.builder.locate = locate;

  if (result.reload) {
    const { coef_write: write, coef_address: address, coef_data: data } = names;
    assembly.reloads.push({
      ...result.reload,
      write: present(write),
      address: present(address),
      data: present(data),
    });
  }
  return {
    format,
    valid: present(outputs.out_valid).reinterpret(BIT),
    data: makeBeat(format, (lane, part) =>
      present(outputs[dataPort("out_data", format, lane, part)]),
    ),
    rateChanges: up === down ? input.rateChanges : [...input.rateChanges, { up, down }],
    latency: input.latency + latency,
    drain: input.drain + Math.max(latency, result.drain ?? 0),
    needsPadding: input.needsPadding || format.lanes > 1,
  };
}
