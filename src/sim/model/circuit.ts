/** Runs word cells once for each sample. The compiled engine makes that exact at every width. */
import { ModuleBuilder, type Shape } from "../../netlist/builder.js";
import type { Net, Register } from "../../netlist/cells.js";
import { inline } from "../../netlist/hierarchy.js";
import { portsOf, type FlatModule, type Port } from "../../netlist/netlist.js";
import { narrowestType } from "../../netlist/range.js";
import { Copier } from "../../netlist/rewrite.js";
import { CHANNEL } from "../../netlist/stage-model.js";
import { BIT } from "../../netlist/types.js";
import { at, invariant } from "../../support/invariant.js";
import { times } from "../../support/lists.js";
import { Executable } from "../compiled/executable.js";
import { TUNING } from "../compiled/tuning.js";
import { piecesOf } from "../machine.js";
import { DOUBLE_BITS } from "../numeric.js";
import { lengthOf, part, Scratch, type Block, type ModelNode } from "./node.js";

/** Makes the words of a result from those of a sample. */
export type Arithmetic = (builder: ModuleBuilder, words: readonly Net[], channel: Net) => Net[];

/** A register's next value is kept for the same channel's next sample. */
function perChannel(copier: Copier, cell: Register, clock: Net, channel: Net): Net {
  const { builder } = copier;
  const { type } = cell.output;
  const initial = cell.clear?.value ?? cell.initial ?? 0n;
  const enable = cell.enable ? copier.get(cell.enable) : builder.constant(1n, BIT);
  const data = copier.get(cell.input);
  const depth = Number(channel.range.max) + 1;
  if (depth === 1) return builder.register(data, { clock, enable, initial });
  const write = { clock, enable, address: channel, data };
  const contents = times(depth, () => initial);
  return builder.memory({ depth, contents, write, address: channel }, type);
}

/** The arithmetic of a `CircuitStep`'s module. */
export function arithmeticOf(flat: FlatModule): Arithmetic {
  return (builder, words, channel) => {
    const clock = builder.input(BIT);
    let taken = 0;
    const pins = portsOf(flat, "input").map(({ name, role }): [string, Net] => {
      if (role !== "data") return [name, role === "clock" ? clock : builder.constant(0n, BIT)];
      return [name, name === CHANNEL ? channel : at(words, taken++)];
    });
    const copier = new Copier(builder, flat);
    const outputs = inline(copier, Object.fromEntries(pins), (cell) => {
      invariant(cell.kind !== "memory" || !cell.write, "a model keeps its state in registers");
      if (cell.kind !== "register") copier.copy(cell);
      else copier.set(cell.output, perChannel(copier, cell, clock, channel));
    });
    return Object.values(outputs);
  };
}

function compile(inputs: readonly Shape[], channels: number, arithmetic: Arithmetic): Executable {
  const builder = new ModuleBuilder();
  const ports: Port[] = [];
  const port = (direction: Port["direction"], net: Net): Net => {
    ports.push({ name: direction, direction, net, role: "data" });
    return net;
  };
  const word = ({ type, range }: Shape): Net => {
    const whole = type.width <= DOUBLE_BITS;
    const pieces = whole
      ? [port("input", builder.input(type, range))]
      : piecesOf(type).map((piece) => port("input", builder.input(piece)));
    if (range.min === range.max) return builder.constant(range.min, type);
    return whole ? at(pieces, 0) : builder.concat(pieces, type);
  };
  const words = inputs.map(word);
  const range = { min: 0n, max: BigInt(channels - 1) };
  for (const net of arithmetic(builder, words, word({ type: narrowestType(range), range }))) {
    const pieces = piecesOf(net.type);
    pieces.forEach((piece, place) =>
      port("output", pieces.length === 1 ? net : builder.slice(net, place * DOUBLE_BITS, piece)),
    );
  }
  const flat = builder.finish({ name: "model", location: undefined, ports }) as FlatModule;
  return new Executable(flat, TUNING);
}

export class CircuitNode implements ModelNode {
  private readonly executable: Executable;
  /** The channel of each sample of a run, for a run that starts at any channel. */
  private readonly turns: Float64Array;
  private readonly constants: Scratch[] = [];
  private channel = 0;

  constructor(
    inputs: readonly Shape[],
    private readonly channels: number,
    arithmetic: Arithmetic,
  ) {
    this.executable = compile(inputs, channels, arithmetic);
    this.turns = new Float64Array(this.executable.runLength + channels).map((_, n) => n % channels);
  }

  *push(block: Block): Generator<Block> {
    const { executable, channels, constants } = this;
    for (let from = 0; from < lengthOf(block); from += executable.runLength) {
      const run = part(block, from, from + executable.runLength);
      const length = lengthOf(run);
      const columns = executable.run(length, [...run, this.turns.subarray(this.channel)]);
      this.channel = (this.channel + length) % channels;
      yield columns.map((column, index) =>
        typeof column === "number"
          ? (constants[index] ??= new Scratch()).take(length).fill(column)
          : column,
      );
    }
  }
}
