/** From bit-reversed order to natural order, in about one frame of memory. */
import { BIT } from "../../../src/netlist/types.js";
import { at } from "../../../src/support/invariant.js";
import { later, UNRESET } from "../../parts/pipeline.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import { mapWords } from "../../stream.js";
import { commutated } from "./commutator.js";
import { laneIndex, reversed, type Layout } from "./layout.js";
import { withLead, type Pipe } from "./pipe.js";
import { positionOf, restedNext, reversedBits, toggle, type Position } from "./position.js";
import { ram, readClocks } from "./ram.js";
import { unit } from "./unit.js";

/**
 * Reverses the lowest `bits` of the bits that choose the beat. A block is read out as soon as it is
 * whole, and the next is written into the places just read. So the addresses run in plain order for
 * one block, and in reversed order for the next.
 */
function reversedBeats(m: Scope, { turns, spacing }: Layout, input: Pipe, bits: number): Pipe {
  const pipe = withLead(input, 2);
  const addressOf = ({ turn, index }: Position, backwards: Signal): Signal => {
    const place = m.mux(backwards, reversedBits(m, index), index);
    return (turns === 1 ? place : m.concat(turn, place)).reg(UNRESET);
  };

  const sent = m.wire(BIT).named("reordered");
  const written = positionOf(m, turns, 2 ** bits, pipe.valid);
  const read = positionOf(m, turns, 2 ** bits, sent);
  const whole = m.wire(BIT);
  const wholeNext = written.ends.or(whole.and(read.ends.not()));
  whole.drive(wholeNext.reg().named("block_whole"));
  sent.drive(wholeNext.and(restedNext(m, spacing, sent)).reg());

  // The write waits a clock more, so that it follows the read of the same place.
  const address = later(addressOf(written, toggle(m, written.ends)), 1);
  const enable = pipe.valid.delay(pipe.lead);
  const readAddress = addressOf(read, toggle(m, read.ends).not());
  const data = mapWords(pipe.data, (word) => ram(m, { address, data: word, enable }, readAddress));
  const lead = 1 + readClocks(m, turns * 2 ** bits);
  return {
    valid: sent,
    data,
    lead,
    clocks: pipe.clocks - pipe.lead + 1 + lead,
    beats: pipe.beats + turns * 2 ** bits - 1,
  };
}

/** Exchanges each bit of the index with its mirror image: by commutators, by wiring, or in a memory. */
export function inNaturalOrder(m: Scope, layout: Layout, input: Pipe): Pipe {
  const { bits, laneBits, abreast } = layout;
  const commutators = Math.min(laneBits, bits - laneBits);
  let pipe = input;
  for (let bit = 0; bit < commutators; bit++)
    pipe = commutated(m, layout, pipe, bits - 1 - bit, bit);

  const middle = bits - 2 * commutators;
  if (middle < 2) return pipe;
  if (commutators === laneBits) {
    const info = {
      kind: "buffer",
      summary: "to natural order",
      delay: layout.turns * 2 ** middle,
    } as const;
    return unit(m, "reorder", info, pipe, (scope, given) =>
      reversedBeats(scope, layout, given, middle),
    );
  }
  const { data } = pipe;
  const sourceOf = (lane: number): number => {
    const index = laneIndex(layout, lane);
    const source =
      (reversed(index >> commutators, middle) << commutators) + (index % 2 ** commutators);
    return lane + (source - index) * abreast;
  };
  return { ...pipe, data: data.map((_, lane) => at(data, sourceOf(lane))) };
}
