import type { Module, PackingOptions } from "../../src/netlist/netlist.js";
import { packedType, type StreamFormat, type StreamInterface } from "../../src/netlist/stream.js";
import { BIT, partCount, partType, type WordType } from "../../src/netlist/types.js";
import { onPace, powerOfTwoAtLeast } from "../parts/counter.js";
import { queue, QUEUE_LATENCY } from "../parts/queue.js";
import { Scope } from "../scope.js";
import type { Signal } from "../signal.js";
import { Assembly, type Link } from "./assembly.js";
import { makeBeat } from "./leaf.js";
import type { Behaviour } from "./stage.js";
import { mapWords, type Beat } from "./stream.js";

function unpack(port: Signal<WordType>, format: StreamFormat): Beat<WordType> {
  const type = partType(format.type);
  return makeBeat(format, (lane, part) => {
    const low = (lane * partCount(format.type) + part) * type.width;
    return port.bits(low + type.width - 1, low).reinterpret(type);
  });
}

function packed(m: Scope, { data, format }: Link): Signal<WordType> {
  const words = data.flat();
  return m
    .concat(...words.toReversed())
    .reinterpret(packedType(partType(format.type), words.length));
}

/** Entries that may wait before the input stalls, so that a receiver who keeps up never does. */
const SLACK = 4;

/**
 * Stages never stall. Back-pressure instead stops the input while the queue at the output still
 * has room for everything in flight.
 */
function buffered(m: Scope, link: Link, ready: Signal): { link: Link; hasRoom: Signal } {
  const inFlight = Math.floor(link.drain / link.format.spacing) + 2;
  const depth = powerOfTwoAtLeast(inFlight + SLACK);
  const { valid, waiting, carry } = queue<WordType>(m, depth, link.valid, ready);
  return {
    link: {
      ...link,
      valid,
      data: mapWords(link.data, carry),
      latency: link.latency + QUEUE_LATENCY,
      drain: link.drain + QUEUE_LATENCY,
    },
    hasRoom: waiting.lt(depth - inFlight).named("has_room"),
  };
}

/** The top module of a streaming design: the handshake, round the stages. */
export function buildTop(
  header: Pick<Module, "name" | "location"> & { readonly packing: PackingOptions },
  format: StreamFormat,
  stage: Behaviour,
  backpressure: boolean,
): { top: Module; stream: StreamInterface } {
  const m = new Scope(() => header.location);
  const assembly = new Assembly(m, header.packing);
  const inValid = m.input(BIT);
  const inData = m.input(packedType(partType(format.type), format.lanes * partCount(format.type)));
  const outReady = backpressure ? m.enable() : undefined;

  const paced = format.pace.clocks > 1 || backpressure;
  const ready = m.wire(BIT).named("ready");
  const accepted = paced ? inValid.and(ready).named("accepted") : inValid;
  const source = { format, valid: accepted, data: unpack(inData, format) };
  const history = { rateChanges: [], latency: 0, drain: 0, needsPadding: format.lanes > 1 };
  const last = stage.connect(assembly, { ...source, ...history }, undefined);
  const { link, hasRoom } = outReady ? buffered(m, last, outReady) : { link: last, hasRoom: 1 };
  const canAccept = onPace(m, format.pace, accepted).and(hasRoom);
  ready.drive(canAccept);

  const top = m.finish(header, {
    inputs: {
      clk: m.clk,
      rst: m.rst,
      in_valid: inValid,
      in_data: inData,
      ...(outReady && { out_ready: outReady }),
      ...Object.fromEntries(assembly.controls),
    },
    outputs: {
      in_ready: canAccept.and(m.rst.not()),
      out_valid: link.valid,
      out_data: packed(m, link),
    },
  });
  const { rateChanges, latency, drain, needsPadding } = link;
  const { reloads } = assembly;
  return {
    top,
    stream: {
      input: format,
      output: link.format,
      rateChanges,
      latency,
      drain,
      needsPadding,
      backpressure,
      reloads,
    },
  };
}
