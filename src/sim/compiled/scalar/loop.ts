/**
 * Compiles a cluster of cells to one loop over the cycles of a run. State stays in memory, and each
 * value is computed just before its first use: V8 copies every local that lives across iterations.
 */
import {
  combinationalInputs,
  constantValue,
  type Memory,
  type Net,
  type Register,
  type WordCell,
  type WritePort,
} from "../../../netlist/cells.js";
import { driversOf } from "../../../netlist/graph.js";
import { fits } from "../../../netlist/range.js";
import { present } from "../../../support/invariant.js";
import { groupBy, times } from "../../../support/lists.js";
import { isNarrow } from "../../numeric.js";
import type { Cluster } from "../plan.js";
import {
  copyBytes,
  f64,
  i32,
  i64,
  lowWord,
  select,
  smallInteger,
  when,
  type Code,
} from "../wasm/instructions.js";
import { Routine } from "../wasm/routine.js";
import { WORD_BYTES, type Frame } from "./frame.js";
import { limb, limbCount, limbsOf, type Limbs } from "./limbs.js";
import { emitLogic } from "./logic.js";

type Ram = Memory & { readonly write: WritePort };

function toInteger({ range }: Net, double: Code): Code {
  if (fits(range, { signed: true, width: 32 })) return i64.fromI32(lowWord(double));
  return fits(range, { signed: true, width: 52 }) ? smallInteger(double) : i64.fromF64(double);
}

function constantLimbs(value: bigint, { range }: Net): Limbs {
  return limbsOf(value, limbCount(range)).map((part) => i64.const(part));
}

function enableOf(cell: Register | Ram): Net | undefined {
  const enable = cell.kind === "register" ? cell.enable : cell.write.enable;
  return enable && constantValue(enable) !== 1n ? enable : undefined;
}

class LoopWriter {
  readonly routine = new Routine("cluster");
  private readonly base = this.routine.parameter("i32");
  private readonly end = this.routine.parameter("i32");
  private readonly drivers: ReadonlyMap<Net, WordCell>;
  private readonly columns = new Map<Net, Code[]>();
  private readonly values = new Map<Net, Limbs>();
  private offset: Code = [];

  constructor(
    private readonly cluster: Cluster,
    private readonly frame: Frame,
  ) {
    const { routine, base } = this;
    this.drivers = driversOf(cluster.cells);
    let slot = 0;
    for (const net of [...cluster.inputs, ...cluster.outputs]) {
      const address = (): Code => routine.bind("i32", i32.load(base, WORD_BYTES * slot++));
      this.columns.set(net, times(limbCount(net.range), address));
    }
    routine.loop(this.end, WORD_BYTES, (offset) => {
      this.offset = offset;
      for (const net of cluster.outputs) this.output(net);
      this.clock();
    });
    const window = i32.add(base, i32.const(WORD_BYTES * frame.windowStart));
    const bytes = i32.const(WORD_BYTES * (frame.windowEnd - frame.windowStart));
    routine.emit(copyBytes(window, i32.add(window, this.end), bytes));
  }

  /** Emits whatever the net still needs. A chain of logic may be too deep for recursion. */
  private readonly read = (net: Net): Limbs => {
    const stack = [net];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const cell = this.values.has(top) ? undefined : this.drivers.get(top);
      const missing = cell && combinationalInputs(cell).find((input) => !this.values.has(input));
      if (missing) stack.push(missing);
      else this.values.set(present(stack.pop()), this.values.get(top) ?? this.compute(top, cell));
    }
    return present(this.values.get(net));
  };

  private compute(net: Net, cell: WordCell | undefined): Limbs {
    const constant = constantValue(net);
    if (constant !== undefined) return constantLimbs(constant, net);
    const bind = (code: Code): Code => this.routine.bind("i64", code);
    if (!cell || cell.kind === "constant") {
      return present(this.columns.get(net)).map((column) => {
        const address = i32.add(column, this.offset);
        return bind(isNarrow(net) ? toInteger(net, f64.load(address)) : i64.load(address));
      });
    }
    if (cell.kind !== "register" && cell.kind !== "memory") {
      return emitLogic(this.routine, cell, this.read);
    }
    const address = cell.kind === "memory" ? this.wordOf(cell, cell.address) : this.baseOf(cell);
    return times(limbCount(net.range), (place) =>
      bind(i64.load(address, this.byteOf(cell, place))),
    );
  }

  private low(net: Net): Code {
    return i32.fromI64(limb(this.read(net), 0));
  }

  private byteOf(cell: Register | Memory, place: number): number {
    return WORD_BYTES * (present(this.frame.places.get(cell)) + place);
  }

  private baseOf(cell: Register): Code {
    return this.frame.sliding.has(cell) ? i32.add(this.base, this.offset) : this.base;
  }

  private wordOf(cell: Memory, address: Net): Code {
    const stride = i32.const(WORD_BYTES * limbCount(cell.output.range));
    return i32.add(this.base, i32.mul(this.low(address), stride));
  }

  private output(net: Net): void {
    const value = this.read(net);
    present(this.columns.get(net)).forEach((column, place) => {
      const [address, word] = [i32.add(column, this.offset), limb(value, place)];
      this.routine.emit(
        isNarrow(net) ? f64.store(address, f64.fromI64(word)) : i64.store(address, word),
      );
    });
  }

  /** The stores of an enabled edge. What they need is emitted at once. */
  private stores(cell: Register | Ram): Code {
    const { output } = cell;
    const slides = cell.kind === "register" && this.frame.sliding.has(cell);
    // Readers that come later must still see the old word.
    if (!slides) this.read(output);
    const address =
      cell.kind === "memory" ? this.wordOf(cell, cell.write.address) : this.baseOf(cell);
    const value = this.read(cell.kind === "memory" ? cell.write.data : cell.input);
    const clear = cell.kind === "register" ? cell.clear : undefined;
    return times(limbCount(output.range), (place) => {
      const word = limb(value, place);
      const next = clear
        ? select(this.low(clear.net), limb(constantLimbs(clear.value, output), place), word)
        : word;
      return i64.store(address, next, this.byteOf(cell, place + Number(slides)));
    });
  }

  /** A synchronous clear also acts on an edge that is not enabled. */
  private idleStores(cell: Register | Ram): Code {
    if (cell.kind === "memory" || cell.clear?.kind !== "sync") return [];
    const cleared = constantLimbs(cell.clear.value, cell.output).map((word, place) =>
      i64.store(this.base, word, this.byteOf(cell, place)),
    );
    return when(this.low(cell.clear.net), cleared);
  }

  /**
   * Goes from the outputs back, so that a word has mostly been read by the time that it is stored.
   * Cells with one enable share a branch, into which V8 moves the logic that only they read.
   */
  private clock(): void {
    const clocked = this.cluster.cells.filter(
      (cell): cell is Register | Ram =>
        (cell.kind === "register" && !this.frame.followers.has(cell)) ||
        (cell.kind === "memory" && cell.write !== undefined),
    );
    for (const group of groupBy(clocked.toReversed(), (cell) => enableOf(cell) ?? cell).values()) {
      const enable = enableOf(present(group[0]));
      const stores = group.map((cell) => this.stores(cell));
      const idle = group.map((cell) => this.idleStores(cell));
      this.routine.emit(enable ? when(this.low(enable), stores, idle) : stores);
    }
  }
}

/** The routine takes the frame's address, and the length of the run in bytes. */
export function loopRoutine(cluster: Cluster, frame: Frame): Routine {
  return new LoopWriter(cluster, frame).routine;
}
