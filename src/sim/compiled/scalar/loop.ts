/** Compiles a cluster of cells to one loop over the cycles of a run, with its state in locals. */
import {
  combinationalInputs,
  constantValue,
  type Memory,
  type Net,
  type Register,
  type WritePort,
} from "../../../netlist/cells.js";
import { components } from "../../../netlist/graph.js";
import { at, present } from "../../../netlist/invariant.js";
import { groupBy, times } from "../../../netlist/lists.js";
import { fits } from "../../../netlist/range.js";
import { isNarrow } from "../../numeric.js";
import type { Cluster } from "../plan.js";
import {
  f64,
  i32,
  i64,
  lowWord,
  smallInteger,
  when,
  type Code,
  type Variable,
} from "../wasm/instructions.js";
import { Routine } from "../wasm/routine.js";
import { limb, limbCount, limbsOf, type Limbs } from "./limbs.js";
import { emitLogic } from "./logic.js";

/**
 * Where a cluster keeps things in its frame, in 8-byte words. The frame starts with the address of
 * the column of each limb of the inputs and then of the outputs. State follows.
 */
export interface Frame {
  readonly places: ReadonlyMap<Register | Memory, number>;
  readonly words: number;
}

export const WORD_BYTES = 8;

export function frameOf({ cells, inputs, outputs }: Cluster): Frame {
  const places = new Map<Register | Memory, number>();
  let words = 0;
  for (const net of [...inputs, ...outputs]) words += limbCount(net.range);
  for (const cell of cells) {
    if (cell.kind !== "register" && cell.kind !== "memory") continue;
    places.set(cell, words);
    words += limbCount(cell.output.range) * (cell.kind === "memory" ? cell.depth : 1);
  }
  return { places, words };
}

function toInteger({ range }: Net, double: Code): Code {
  if (fits(range, { signed: true, width: 32 })) return i64.fromI32(lowWord(double));
  return fits(range, { signed: true, width: 52 }) ? smallInteger(double) : i64.fromF64(double);
}

class LoopWriter {
  readonly routine = new Routine("cluster");
  private readonly base = this.routine.parameter("i32");
  private readonly end = this.routine.parameter("i32");
  private readonly values = new Map<Net, Limbs>();
  private readonly state = new Map<Register, Variable[]>();
  private columnCount = 0;

  constructor(
    private readonly cluster: Cluster,
    private readonly frame: Frame,
  ) {
    const { routine } = this;
    const inputs = cluster.inputs.map((net) => ({ net, columns: this.columns(net) }));
    const outputs = cluster.outputs.map((net) => ({ net, columns: this.columns(net) }));
    const saves = cluster.cells.map((cell) => (cell.kind === "register" ? this.restore(cell) : []));
    routine.loop(this.end, WORD_BYTES, (offset) => {
      for (const { net, columns } of inputs) this.load(net, columns, offset);
      this.settle();
      for (const { net, columns } of outputs) this.store(net, columns, offset);
      this.clock();
    });
    routine.emit(saves);
  }

  private readonly read = (net: Net): Limbs => {
    const value = constantValue(net);
    if (value === undefined) return present(this.values.get(net));
    return limbsOf(value, limbCount(net.range)).map((part) => i64.const(part));
  };

  private isHigh(net: Net): Code {
    return i32.fromI64(limb(this.read(net), 0));
  }

  private columns(net: Net): Code[] {
    return times(limbCount(net.range), () =>
      this.routine.bind("i32", i32.load(this.base, WORD_BYTES * this.columnCount++)),
    );
  }

  private byteOf(cell: Register | Memory, place: number): number {
    return WORD_BYTES * (present(this.frame.places.get(cell)) + place);
  }

  /** Brings a register's state into locals, and gives the code that puts it back. */
  private restore(cell: Register): Code {
    const locals = times(limbCount(cell.output.range), () => this.routine.local("i64"));
    this.state.set(cell, locals);
    return locals.map(({ get, set }, place) => {
      this.routine.emit(set(i64.load(this.base, this.byteOf(cell, place))));
      return i64.store(this.base, get, this.byteOf(cell, place));
    });
  }

  private load(net: Net, columns: readonly Code[], offset: Code): void {
    const limbs = columns.map((column) => {
      const address = i32.add(column, offset);
      return this.routine.bind(
        "i64",
        isNarrow(net) ? toInteger(net, f64.load(address)) : i64.load(address),
      );
    });
    this.values.set(net, limbs);
  }

  private store(net: Net, columns: readonly Code[], offset: Code): void {
    columns.forEach((column, place) => {
      const [address, value] = [i32.add(column, offset), limb(this.read(net), place)];
      this.routine.emit(
        isNarrow(net) ? f64.store(address, f64.fromI64(value)) : i64.store(address, value),
      );
    });
  }

  private wordAddress(cell: Memory, address: Net): Code {
    const stride = i32.const(WORD_BYTES * limbCount(cell.output.range));
    return i32.add(this.base, i32.mul(i32.fromI64(limb(this.read(address), 0)), stride));
  }

  private settle(): void {
    const { routine } = this;
    const ordered = components(this.cluster.cells, combinationalInputs);
    for (const cell of ordered.flatMap(({ cells }) => cells)) {
      const count = limbCount(cell.output.range);
      const bound = (code: (place: number) => Code): Limbs =>
        times(count, (place) => routine.bind("i64", code(place)));
      if (cell.kind === "register") {
        // A copy, so that it keeps the old value while the registers load one by one.
        const locals = present(this.state.get(cell));
        this.values.set(
          cell.output,
          bound((place) => at(locals, place).get),
        );
      } else if (cell.kind === "memory") {
        const address = this.wordAddress(cell, cell.address);
        this.values.set(
          cell.output,
          bound((place) => i64.load(address, this.byteOf(cell, place))),
        );
      } else if (cell.kind !== "constant") {
        this.values.set(cell.output, emitLogic(routine, cell, this.read));
      }
    }
  }

  private assign(cell: Register, value: Limbs): Code {
    return present(this.state.get(cell)).map(({ set }, place) => set(limb(value, place)));
  }

  private clears(registers: readonly Register[]): Code {
    const cleared = (cell: Register): Code => {
      const value = limbsOf(present(cell.clear).value, limbCount(cell.output.range));
      return this.assign(
        cell,
        value.map((part) => i64.const(part)),
      );
    };
    return [...groupBy(registers, ({ clear }) => clear?.net)].map(([net, group]) =>
      net ? when(this.isHigh(net), group.map(cleared)) : [],
    );
  }

  private written(cell: Memory, { address, data }: WritePort): Code {
    return times(limbCount(cell.output.range), (place) => {
      const word = limb(this.read(data), place);
      return i64.store(this.wordAddress(cell, address), word, this.byteOf(cell, place));
    });
  }

  /** Cells with one enable share a branch, into which V8 moves the logic that only they read. */
  private clock(): void {
    const registers = [...this.state.keys()];
    const isGated = ({ clear }: Register): boolean => clear?.kind === "gated";
    const loads = this.cluster.cells.flatMap((cell) => {
      if (cell.kind === "register") {
        return { enable: cell.enable, code: this.assign(cell, this.read(cell.input)) };
      }
      if (cell.kind !== "memory" || !cell.write) return [];
      const { enable } = cell.write;
      const always = constantValue(enable) === 1n;
      return { enable: always ? undefined : enable, code: this.written(cell, cell.write) };
    });
    const gated = groupBy(registers.filter(isGated), (cell) => cell.enable);
    for (const [enable, group] of groupBy(loads, (load) => load.enable)) {
      const body = [group.map(({ code }) => code), this.clears(gated.get(enable) ?? [])];
      this.routine.emit(enable ? when(this.isHigh(enable), body) : body);
    }
    this.routine.emit(this.clears(registers.filter((cell) => !isGated(cell))));
  }
}

/** The routine takes the frame's address, and the length of the run in bytes. */
export function loopRoutine(cluster: Cluster, frame: Frame): Routine {
  return new LoopWriter(cluster, frame).routine;
}
