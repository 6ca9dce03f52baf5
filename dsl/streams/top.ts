import type { Module } from "../../src/netlist/netlist.js";
import type { StreamInterface } from "../../src/netlist/stream-graph.js";
import { IN, OUT, type StreamSignal } from "../../src/netlist/stream-ports.js";
import { packedType, wordsPerBeat, type StreamFormat } from "../../src/netlist/stream.js";
import { BIT, partCount, partType, type WordType } from "../../src/netlist/types.js";
import { isFast, MOST_LOADS } from "../../src/stratix10/delays.js";
import { frameMarks, onPace, powerOfTwoAtLeast } from "../parts/counter.js";
import { queueForClock, WAITING_LAG, type Queue } from "../parts/queue.js";
import { SKID_LATENCY, skidBuffer } from "../parts/skid-buffer.js";
import { Scope } from "../scope.js";
import type { Signal } from "../signal.js";
import { makeBeat, mapWords, type Beat, type Stream } from "../stream.js";
import { Assembly, type Behaviour, type Link } from "./assembly.js";
import { refuseMisstatement } from "./check.js";
import type { BuildContext } from "./definition.js";
import { finishStreaming, type RolePort } from "./ports.js";

function unpack(port: Signal<WordType>, format: StreamFormat): Beat<WordType> {
  const type = partType(format.type);
  return makeBeat(format, (lane, part) => {
    const low = (lane * partCount(format.type) + part) * type.width;
    return port.bits(low + type.width - 1, low).reinterpret(type);
  });
}

function packed(m: Scope, { data, format }: Stream<WordType>): Signal<WordType> {
  const words = data.flat();
  return m
    .concat(...words.toReversed())
    .reinterpret(packedType(partType(format.type), words.length));
}

/** Entries that may wait before the input stalls, so that a receiver who keeps up never does. */
const SLACK = 4;

/** `out_ready` enables a beat this wide itself. The rest of its loads are counters and flags. */
const WIDEST_DIRECT_BEAT = (MOST_LOADS.bits * 3) / 4;

/** The queue at the output. At a fast clock a wide beat leaves it through a skid buffer. */
function outputQueue(
  m: Scope,
  depth: number,
  { valid, format }: Link,
  ready: Signal,
): Queue<WordType> & { readonly latency: number } {
  const bits = partType(format.type).width * wordsPerBeat(format);
  if (!isFast(m.target) || bits <= WIDEST_DIRECT_BEAT)
    return queueForClock<WordType>(m, depth, valid, ready);
  const pop = m.wire(BIT);
  const queue = queueForClock<WordType>(m, depth, valid, pop);
  const skid = skidBuffer(m, queue.valid, ready);
  pop.drive(skid.ready);
  return {
    valid: skid.valid,
    waiting: queue.waiting,
    carry: (word) => skid.carry(queue.carry(word)),
    latency: queue.latency + SKID_LATENCY,
  };
}

/**
 * Stages never stall. Back-pressure instead stops the input while the queue at the output still
 * has room for everything in flight.
 */
function buffered(m: Scope, link: Link, ready: Signal): { link: Link; hasRoom: Signal } {
  const { latency, drain } = link.history;
  const fast = isFast(m.target);
  // At a fast clock the count and its comparison are registered, so the input stops that much later.
  const lag = fast ? WAITING_LAG + 2 : 0;
  const inFlight = Math.floor((drain + lag) / link.format.spacing) + 2;
  const depth = powerOfTwoAtLeast(inFlight + SLACK + lag);
  const { valid, waiting, carry, ...own } = outputQueue(m, depth, link, ready);
  const limit = depth - inFlight;
  const hasRoom = fast ? waiting.reg().lt(limit).reg({ resetValue: 1 }) : waiting.lt(limit);
  return {
    link: {
      ...link,
      valid,
      data: mapWords(link.data, carry),
      history: { ...link.history, latency: latency + own.latency, drain: drain + own.latency },
    },
    hasRoom: hasRoom.named("has_room"),
  };
}

/** The top module of a streaming design: the handshake, round the stages. */
export function buildTop(
  header: Pick<Module, "name" | "location" | "packing">,
  context: BuildContext,
  format: StreamFormat,
  stage: Behaviour,
  backpressure: boolean,
): { top: Module; stream: StreamInterface } {
  const m = new Scope(() => header.location, context);
  const assembly = new Assembly(m, context);
  const inValid = m.input(BIT);
  const inData = m.input(packedType(partType(format.type), wordsPerBeat(format)));
  const outReady = backpressure ? m.enable() : undefined;

  const paced = format.pace.clocks > 1 || backpressure;
  const ready = m.wire(BIT).named("ready");
  const accepted = paced ? inValid.and(ready).named("accepted") : inValid;
  const history = {
    rateChanges: [],
    latency: 0,
    drain: 0,
    backlog: 0,
    needsPadding: format.lanes > 1,
  };
  const source = { format, valid: accepted, data: unpack(inData, format), from: { name: IN } };
  const last = stage.connect(assembly, { ...source, history, misstatements: [] }, undefined);
  assembly.connect(last, { name: OUT });
  const wrongRate = last.misstatements.find(({ figure }) => figure === "rate");
  if (wrongRate && last.history.needsPadding)
    refuseMisstatement(
      wrongRate,
      "At several samples a clock, that figure says where the output ends.",
    );
  const { link, hasRoom } = outReady ? buffered(m, last, outReady) : { link: last, hasRoom: 1 };
  const canAccept = onPace(m, format.pace, accepted).and(hasRoom);
  ready.drive(canAccept);

  const port = (name: string, signal: StreamSignal, net?: Signal<WordType>): RolePort[] =>
    net ? [[{ name, signal }, net]] : [];
  const marks = frameMarks(m, link.format, link.valid.and(outReady ?? 1));
  const top = finishStreaming(m, header, {
    clocking: { clk: m.clk, rst: m.rst },
    inputs: [
      port(IN, "valid", inValid),
      port(IN, "data", inData),
      port(OUT, "ready", outReady),
    ].flat(),
    controls: Object.fromEntries(assembly.controls),
    outputs: [
      port(IN, "ready", canAccept.and(m.rst.not())),
      port(OUT, "valid", link.valid),
      port(OUT, "data", packed(m, link)),
      port(OUT, "first", marks?.first),
      port(OUT, "last", marks?.last),
    ].flat(),
  });
  const { reloads, graph } = assembly;
  const ends = { input: format, output: link.format };
  return { top, stream: { ...ends, ...link.history, backpressure, reloads, graph } };
}
