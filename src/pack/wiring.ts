import type { Cell, Net, Register, Slice, WordCell } from "../netlist/cells.js";
import { driversOf, readersOf } from "../netlist/graph.js";
import { bitsThatMatter, keepsLowBits, neededBits, type Span } from "../netlist/live-bits.js";
import { observedNets, type Module } from "../netlist/netlist.js";
import { planMemories } from "../stratix10/memories.js";
import { asPipelineRegister, type PipelineRegister } from "./pipeline-register.js";

/** More registers in a row than any block and its adder tree can use. */
const STAGES_SEARCHED = 16;

/** A net from which a later net follows by casts, shifts to the left and stages alone. */
export interface EarlierNet {
  readonly net: Net;
  readonly driver: Cell | undefined;
  readonly shift: number;
  /** Latest first. */
  readonly stages: readonly PipelineRegister[];
  /** Nothing else reads this net, or any net on the way. */
  readonly exclusive: boolean;
}

/** A register that alone reads some net, perhaps through bit selections. */
export interface OutputRegister {
  readonly stage: PipelineRegister;
  /** All the selections since that net, earliest first. */
  readonly slices: readonly Slice[];
}

/** Who drives and reads each net of a module, and which cells the blocks planned so far replace. */
export class Wiring {
  private readonly drivers: Map<Net, Cell>;
  private readonly readers: Map<Net, Cell[]>;
  private readonly needed: (net: Net) => Span;
  private readonly stages = new Map<Register, PipelineRegister | undefined>();
  private readonly ofMemories: ReadonlySet<Register>;
  private readonly claimed = new Set<Cell>();
  private readonly kept: Set<Net>;

  constructor(readonly module: Module) {
    this.drivers = driversOf(module.cells);
    this.readers = readersOf(module.cells);
    this.needed = neededBits(module);
    this.kept = new Set(observedNets(module));
    this.ofMemories = new Set(this.registersOfMemories());
  }

  /**
   * The registers that no DSP block may take. A memory block cannot do without its read register.
   * It keeps its output register too, unless that is the last one before the multiplier.
   */
  private registersOfMemories(): Register[] {
    const isFollowed = ({ output }: Register): boolean =>
      this.soleReader(output)?.kind === "register";
    return [...planMemories(this.module).values()]
      .filter(({ kind }) => kind !== "logic")
      .flatMap((plan) => [...plan.readRegisters, ...plan.outputRegisters.filter(isFollowed)]);
  }

  /** The cell that drives `net`, unless a block replaces it. */
  driver(net: Net): Cell | undefined {
    const cell = this.drivers.get(net);
    return cell && this.claimed.has(cell) ? undefined : cell;
  }

  readersOf(net: Net): readonly Cell[] {
    return this.readers.get(net) ?? [];
  }

  /** How many pins, ports and planned blocks need `net`. */
  readerCount(net: Net): number {
    return this.readersOf(net).length + Number(this.kept.has(net));
  }

  /** The one cell that needs `net`, if there is just one. */
  soleReader(net: Net): Cell | undefined {
    return this.readerCount(net) === 1 ? this.readersOf(net)[0] : undefined;
  }

  /** Says that a block replaces `cell`, so that no other block looks into it. */
  claim(cell: Cell): void {
    this.claimed.add(cell);
  }

  /** Says that a block reads `net`, so that no other block swallows it. */
  keep(net: Net): void {
    this.kept.add(net);
  }

  /** How many low bits of the exact answer of `cell` can reach an output. */
  bitsThatMatter(cell: WordCell): number {
    return bitsThatMatter(cell, this.needed(cell.output).high);
  }

  belongsToMemory(register: Register): boolean {
    return this.ofMemories.has(register);
  }

  stage(cell: Cell | undefined): PipelineRegister | undefined {
    if (cell?.kind !== "register" || this.belongsToMemory(cell)) return undefined;
    if (!this.stages.has(cell)) this.stages.set(cell, asPipelineRegister(cell));
    return this.stages.get(cell);
  }

  /** `net`, and then each earlier net that determines its low `bits`. */
  sources(net: Net, bits: number): EarlierNet[] {
    const found: EarlierNet[] = [];
    let [shift, exclusive] = [0, true];
    let stages: PipelineRegister[] = [];
    for (let next: Net | undefined = net; next && stages.length <= STAGES_SEARCHED;) {
      const driver = this.driver(next);
      exclusive &&= this.soleReader(next) !== undefined;
      found.push({ net: next, driver, shift, stages, exclusive });
      const stage = this.stage(driver);
      next = stage?.register.input;
      if (stage) stages = [...stages, stage];
      if (driver?.kind === "slice" && driver.offset <= 0 && keepsLowBits(driver, bits - shift)) {
        next = driver.input;
        shift -= driver.offset;
      }
    }
    return found;
  }

  /** The registers after `net` that the block which makes `net` may take, earliest first. */
  outputRegisters(net: Net): OutputRegister[] {
    const found: OutputRegister[] = [];
    let slices: Slice[] = [];
    let last = net;
    for (let cell = this.soleReader(last); cell; cell = this.soleReader(last)) {
      const stage = this.stage(cell);
      if (cell.kind === "slice") slices = [...slices, cell];
      else if (stage?.register.input === last && found.length < STAGES_SEARCHED)
        found.push({ stage, slices });
      else break;
      last = stage?.register.output ?? slices.at(-1)?.output ?? last;
    }
    // Of several registers between two multipliers, the second multiplier gets one.
    const feedsMultiplier = this.readersOf(last).some(
      (cell) => cell.kind === "operation" && ["mul", "fmul", "fadd"].includes(cell.operator),
    );
    return feedsMultiplier && found.length > 1 ? found.slice(0, -1) : found;
  }
}
