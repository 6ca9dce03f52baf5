/** Static timing analysis: the slowest path into each register, block and port of a flat module. */
import {
  inputsOf,
  outputsOf,
  type Cell,
  type Memory,
  type Net,
  type Primitive,
  type Register,
} from "../netlist/cells.js";
import { components } from "../netlist/graph.js";
import { liveBits } from "../netlist/live-bits.js";
import { portsOf, type Module, type SpeedGrade } from "../netlist/netlist.js";
import { blockPaths, type BlockPaths } from "../stratix10/delays-in-block.js";
import { blockPeriod, delaysOf, type BlockKind, type Delays } from "../stratix10/delays.js";
import { needsMask, planMemories, type MemoryPlan } from "../stratix10/memories.js";
import { present } from "../support/invariant.js";
import { times } from "../support/lists.js";
import { atPin, atRegister, Fabric, latest, launched, type Arrival, type Bit } from "./arrival.js";
import { memoryRead, settle } from "./logic.js";

export interface Path {
  /** In picoseconds. */
  readonly delay: number;
  /** The register, memory or block at which it ends, or the name of an output port. */
  readonly end: Cell | string;
  readonly clock: Net | undefined;
  /** Its last step. A path inside a block has none. */
  readonly arrival?: Arrival;
  /** The rated periods that it spends inside the block at its end. */
  readonly block?: { readonly kind: BlockKind; readonly periods: number };
}

class Analysis {
  readonly paths: Path[] = [];
  private readonly delays: Delays;
  private readonly bits = new Map<Net, readonly Bit[]>();
  private readonly blocks = new Map<Cell, BlockPaths>();
  private readonly memories: ReadonlyMap<Memory, MemoryPlan>;
  /** The registers that are inside an M20K, and so end no path. */
  private readonly inM20k = new Set<Register>();
  private readonly live: ReturnType<typeof liveBits>;

  constructor(
    module: Module,
    private readonly grade: SpeedGrade,
  ) {
    this.delays = delaysOf(grade);
    this.live = liveBits(module);
    this.memories = planMemories(module);
    for (const [memory, plan] of this.memories) this.launchMemory(memory, plan);
    for (const cell of module.cells)
      if (cell.kind === "primitive") this.blocks.set(cell, blockPaths(cell));
    const logic = module.cells.filter((cell) => cell.kind !== "register");
    for (const { cells } of components(logic, (cell) => this.passedOn(cell)))
      for (const cell of cells) this.propagate(cell);
    for (const cell of module.cells) this.capture(cell);
    for (const { name, net } of portsOf(module, "output")) {
      const arrival = latest(this.bitsOf(net));
      if (!arrival) continue;
      const delay = atRegister(this.delays, arrival);
      this.paths.push({ delay, end: name, clock: undefined, arrival });
    }
  }

  /** A net that no logic drives comes from a register, or from a port, which is timed like one. */
  private readonly bitsOf = (net: Net): readonly Bit[] => {
    const bits = this.bits.get(net) ?? launched(net, this.delays.launch);
    this.bits.set(net, bits);
    return bits;
  };

  private passedOn(cell: Cell): readonly Net[] {
    if (cell.kind === "memory") return [cell.address];
    const entries = this.blocks.get(cell)?.entries.filter(({ outputs }) => outputs.length > 0);
    return entries?.map(({ net }) => net) ?? inputsOf(cell);
  }

  /** A read register's reset is a mask after the block, and stacked M20Ks need a multiplexer. */
  private launchMemory(memory: Memory, plan: MemoryPlan): void {
    const { delays } = this;
    const { kind, rows, readRegisters, outputRegisters } = plan;
    if (kind === "logic") return;
    for (const register of readRegisters) {
      const { output } = register;
      const fabric = new Fabric(delays, output);
      const flag = (): Bit => ({ time: delays.launch, step: "register", net: output });
      const word = (): Bit =>
        kind === "M20K" ? { time: delays.m20kUnregistered, step: "M20K", net: output } : flag();
      const stacked = kind === "M20K" ? rows : 1;
      const select = times(Math.ceil(Math.log2(stacked)), flag);
      const mask = needsMask(register) ? flag() : 0;
      const bits = this.bitsOf(output).map(() =>
        fabric.lut([fabric.choice(select, times(stacked, word)), mask]),
      );
      this.bits.set(output, bits);
    }
    if (kind !== "M20K") return;
    for (const { output } of outputRegisters)
      this.bits.set(output, launched(output, delays.m20kRegistered));
    for (const register of [...readRegisters, ...outputRegisters]) this.inM20k.add(register);
    this.bits.set(memory.output, []);
  }

  private propagate(cell: Cell): void {
    const { delays, bitsOf } = this;
    const plan = cell.kind === "memory" ? this.memories.get(cell) : undefined;
    if (cell.kind === "primitive") this.propagateBlock(cell);
    else if (cell.kind === "memory" && plan?.kind === "MLAB")
      this.bits.set(cell.output, memoryRead(delays, cell, bitsOf, plan.shape.depth));
    else if (cell.kind !== "register" && cell.kind !== "instance" && plan?.kind !== "M20K")
      this.bits.set(cell.output, settle(delays, cell, bitsOf));
  }

  private propagateBlock(block: Primitive): void {
    const { kind, entries, exits } = present(this.blocks.get(block));
    const period = blockPeriod(kind, this.grade);
    for (const net of outputsOf(block)) {
      const periods = exits.get(net) ?? 0;
      const time = this.delays.launch + periods * period;
      const ways = entries.flatMap((entry): Arrival[] => {
        const from = entry.outputs.includes(net) ? latest(this.bitsOf(entry.net)) : undefined;
        const delay = (entry.cascaded ? 0 : this.delays.connection) + entry.periods * period;
        return from ? [{ time: from.time + delay, step: "block", net, from }] : [];
      });
      const own: Arrival = { time, step: periods > 0 ? "block" : "register", net };
      const last = present(latest([own, ...ways]));
      this.bits.set(net, launched(net, last.time, last.step, last.from));
    }
  }

  private capture(cell: Cell): void {
    const { delays } = this;
    const atPins = (clock: Net | undefined, bits: readonly (Bit | undefined)[]): void => {
      const arrival = latest(bits);
      if (arrival) this.paths.push({ delay: atPin(delays, arrival), end: cell, clock, arrival });
    };
    if (cell.kind === "primitive") this.captureBlock(cell);
    if (cell.kind === "memory") {
      const { kind, readRegisters } = present(this.memories.get(cell));
      const { address, write } = cell;
      if (kind === "M20K") atPins(readRegisters[0]?.clock, this.bitsOf(address));
      if (write)
        atPins(write.clock, [write.enable, write.address, write.data].flatMap(this.bitsOf));
    }
    if (cell.kind !== "register") return;
    const [enable, clear] = [cell.enable, cell.clear?.net].map((net) => net && this.bitsOf(net)[0]);
    // A flip-flop's enable outranks its synchronous clear, so such a clear must raise the enable too.
    const raises = cell.enable && cell.clear?.kind === "sync";
    const raised = raises ? new Fabric(delays, cell.output).lut([enable ?? 1, clear ?? 0]) : enable;
    atPins(cell.clock, [raised, clear]);
    // No clock period bounds a path from another clock's domain.
    if (cell.crossing || this.inM20k.has(cell)) return;
    const { low, high } = this.live(cell.output);
    const arrival = latest(this.bitsOf(cell.input).slice(low, high));
    if (arrival)
      this.paths.push({
        delay: atRegister(delays, arrival),
        end: cell,
        clock: cell.clock,
        arrival,
      });
  }

  private captureBlock(end: Primitive): void {
    const { kind, inside, entries, clock } = present(this.blocks.get(end));
    const period = blockPeriod(kind, this.grade);
    this.paths.push({ delay: inside * period, end, clock, block: { kind, periods: inside } });
    for (const { net, periods, cascaded, outputs } of entries) {
      const arrival = outputs.length === 0 ? latest(this.bitsOf(net)) : undefined;
      if (!arrival || (cascaded && arrival.step === "register")) continue;
      const reached = cascaded ? arrival.time - this.delays.launch : atPin(this.delays, arrival);
      const delay = reached + periods * period;
      this.paths.push({ delay, end, clock, arrival, block: { kind, periods } });
    }
  }
}

/** The slowest first. The time taken is in proportion to the bits of logic. */
export function pathsOf(module: Module, grade: SpeedGrade): Path[] {
  return new Analysis(module, grade).paths.sort((a, b) => b.delay - a.delay);
}
