/** Places as few registers as a clock needs, by the same model as the timing estimate. */
import {
  inputsOf,
  type Cell,
  type Net,
  type Register,
  type WordCell,
} from "../../netlist/cells.js";
import { portsOf, type FlatModule } from "../../netlist/netlist.js";
import {
  BLOCK_INTERVALS,
  blockPeriod,
  blockRegisters,
  DEEPEST_M20K,
  delaysOf,
  isFast,
  meets,
  pathDelay,
  widestAdder,
  type Delays,
  type Target,
} from "../../stratix10/delays.js";
import { kindForSize } from "../../stratix10/memories.js";
import { maxOf } from "../../support/lists.js";
import { atPin, atRegister, latest, launched, widthOf, type Bit } from "../../timing/arrival.js";
import { settle } from "../../timing/logic.js";
import { isAdder } from "../fixed/sums.js";
import { Wiring } from "../wiring.js";
import { balanced } from "./balance.js";
import { sharingWith, slotsOf, type CellSlots, type Schedule } from "./schedule.js";
import { split } from "./split.js";

type Logic = Exclude<WordCell, Register>;

/** A net in the stage where it is made. It is `registered` if a block's own register gives it. */
interface Made {
  readonly stage: number;
  readonly bits: readonly Bit[];
  readonly registered: boolean;
}

/** Each cell goes in the earliest stage that has time for it. */
class Scheduler {
  readonly stages = new Map<Cell, number>();
  /** The cells that miss the clock even between two registers. */
  readonly slow = new Set<WordCell>();
  private readonly made = new Map<Net, Made>();
  private readonly delayed = new Map<Net, readonly Bit[]>();
  private readonly delays: Delays;
  private readonly wiring: Wiring;
  private readonly shared: ReadonlySet<Cell>;

  constructor(
    private readonly module: FlatModule,
    private readonly target: Target,
  ) {
    this.delays = delaysOf(target.speedGrade);
    this.wiring = new Wiring(module);
    this.shared = new Set(module.cells.flatMap((cell) => sharingWith(this.wiring, cell)));
  }

  /** Whether all of it fits before one register, with no register in any block. */
  fitsOneClock(): boolean {
    const { delays, target } = this;
    for (const cell of this.module.cells as readonly Logic[]) {
      const slots = this.slots(cell);
      const last = latest(this.inputBits(cell, 0));
      // The packer may add products along a cascade, which is slower than an adder in the fabric.
      const isCascade = isAdder(cell) && last?.step === "block";
      const periods = isCascade
        ? 1
        : inBlock(slots)
          ? Math.max(slots.after.length, BLOCK_INTERVALS)
          : 0;
      const delay = delays.connection + periods * blockPeriod("chained", target.speedGrade);
      const bits =
        periods > 0
          ? launched(cell.output, (last?.time ?? 0) + delay, "block")
          : settle(delays, cell, (net) => this.bitsIn(net, 0));
      if (!this.inTime(bits, atRegister) || this.isM20k(cell)) return false;
      this.made.set(cell.output, { stage: 0, bits, registered: false });
      this.stages.set(cell, 0);
    }
    return true;
  }

  run(): this {
    for (const cell of this.module.cells as readonly Logic[]) {
      const slots = this.slots(cell);
      if (this.isM20k(cell)) this.placeInBlock(cell, 0, 2);
      else if (inBlock(slots)) this.placeArithmetic(cell, slots);
      else this.placeInFabric(cell, slots);
    }
    return this;
  }

  /** The last register follows the last logic, unless that is a block with one of its own. */
  get latency(): number {
    const ends = portsOf(this.module, "output").map(({ net }) => this.made.get(net));
    return Math.max(
      1,
      maxOf(ends, (end) => (end ? end.stage + Number(!end.registered) : 1)),
    );
  }

  private slots(cell: Logic): CellSlots {
    return slotsOf(this.wiring, cell, this.shared);
  }

  private isM20k(cell: Logic): boolean {
    const isBlock = cell.kind === "memory" && kindForSize(cell, widthOf(cell.output)) === "M20K";
    if (!isBlock || !isFast(this.target)) return false;
    if (cell.depth > DEEPEST_M20K) this.slow.add(cell);
    return true;
  }

  private stageOf(net: Net): number {
    return this.made.get(net)?.stage ?? 0;
  }

  private bitsIn(net: Net, stage: number): readonly Bit[] {
    const made = this.made.get(net);
    if (made?.stage === stage) return made.bits;
    const bits = this.delayed.get(net) ?? launched(net, this.delays.launch);
    this.delayed.set(net, bits);
    return bits;
  }

  private inputBits(cell: Logic, stage: number): Bit[] {
    return inputsOf(cell).flatMap((net) => this.bitsIn(net, stage));
  }

  private inTime(bits: readonly Bit[], at: typeof atPin): boolean {
    const last = latest(bits);
    return !last || meets(this.target, at(this.delays, last));
  }

  private placeInFabric(cell: Logic, slots: CellSlots): void {
    const earliest = maxOf(inputsOf(cell), (net) => this.stageOf(net));
    const isPreAdder = isAdder(cell) && slots.after.length === 0;
    const bitsFrom = (stage: number): Bit[] =>
      isPreAdder
        ? this.inputBits(cell, stage)
        : settle(this.delays, cell, (net) => this.bitsIn(net, stage));
    let [stage, bits] = [earliest, bitsFrom(earliest)];
    if (!this.inTime(bits, atRegister)) [stage, bits] = [stage + 1, bitsFrom(stage + 1)];
    if (!this.inTime(bits, atRegister)) this.slow.add(cell);
    const registered = cell.kind === "slice" && this.made.get(cell.input)?.registered === true;
    this.stages.set(cell, stage);
    this.made.set(cell.output, { stage, bits, registered });
  }

  private placeArithmetic(cell: Logic, { before, after, early }: CellSlots): void {
    const spare = BLOCK_INTERVALS + 1 - blockRegisters(this.target, "chained");
    const isProduct = cell.kind === "operation" && cell.operator === "mul";
    // An addend passes the same registers in the block as the product that it joins.
    const addend = isAdder(cell) && [cell.a, cell.b].find((net) => !this.isProduct(net));
    const lead = addend ? ([addend, BLOCK_INTERVALS - spare] as const) : early;
    this.placeInBlock(cell, before.length, after.length - (isProduct ? spare : 0), lead);
  }

  private isProduct(net: Net): boolean {
    const driver = this.wiring.sources(net, Infinity).at(-1)?.driver;
    return driver !== undefined && this.shared.has(driver);
  }

  private placeInBlock(
    cell: Logic,
    before: number,
    after: number,
    early?: CellSlots["early"],
  ): void {
    const ready = (net: Net): number => {
      const made = this.stageOf(net);
      const lead = net === early?.[0] ? early[1] : 0;
      return made + lead + Number(!this.inTime(this.bitsIn(net, made), atPin));
    };
    const stage = maxOf(inputsOf(cell), ready) + before;
    const { launch, m20kRegistered } = this.delays;
    const bits = launched(cell.output, cell.kind === "memory" ? m20kRegistered : launch);
    this.stages.set(cell, stage);
    this.made.set(cell.output, { stage: stage + after, bits, registered: true });
  }
}

function inBlock({ before, after }: CellSlots): boolean {
  return before.length > 0 || after.includes("block output");
}

/** A product in logic splits into adders, and those split again. */
const SPLITTING_ROUNDS = 3;

/** The logic, rewritten if the clock needs that, and its schedule. It ends in a register. */
export function scheduleForClock(
  logic: FlatModule,
  asked: Target,
): Schedule & { readonly module: FlatModule } {
  const widest = widestAdder(asked);
  // No number of registers reaches a clock that the narrowest adder misses.
  const shortest = Number.isFinite(widest) ? pathDelay(asked.speedGrade, { adder: widest }) : 0;
  const target = { ...asked, period: Math.max(asked.period ?? Infinity, shortest) };
  const whole = new Scheduler(logic, target);
  if (whole.fitsOneClock()) return { module: logic, latency: 1, stages: whole.stages };
  let module = balanced(logic) as FlatModule;
  for (let round = 0; ; round++) {
    const { slow, stages, latency } = new Scheduler(module, target).run();
    if (slow.size === 0 || round === SPLITTING_ROUNDS) return { module, latency, stages };
    module = split(module, slow, widest);
  }
}
