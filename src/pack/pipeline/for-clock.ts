/** Places as few registers as a clock needs, by the same model as the timing estimate. */
import {
  inputsOf,
  outputsOf,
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
import { at } from "../../support/invariant.js";
import { maxOf } from "../../support/lists.js";
import { atPin, atRegister, latest, launched, widthOf, type Bit } from "../../timing/arrival.js";
import { settle } from "../../timing/logic.js";
import { isAdder, isBlockMultiplier } from "../fixed/sums.js";
import { belongsInLogic } from "../prepare.js";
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
  private readonly hasAdders: boolean;
  private readonly shared: ReadonlySet<Cell>;

  constructor(
    private readonly module: FlatModule,
    private readonly target: Target,
  ) {
    this.delays = delaysOf(target.speedGrade);
    this.wiring = new Wiring(module);
    this.hasAdders = module.cells.some(isAdder);
    this.shared = new Set(module.cells.flatMap((cell) => this.pairOf(cell)));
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
      if (!this.inTime(bits, atRegister) || (this.isM20k(cell) && isFast(target))) return false;
      this.made.set(cell.output, { stage: 0, bits, registered: false });
      this.stages.set(cell, 0);
    }
    return true;
  }

  run(): this {
    for (const cell of this.module.cells as readonly Logic[]) {
      this.made.set(cell.output, this.place(cell));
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

  private place(cell: Logic): Made {
    const slots = this.slots(cell);
    if (cell.kind === "memory" && this.isM20k(cell)) {
      if (cell.depth > DEEPEST_M20K) this.slow.add(cell);
      return this.placeInBlock(cell, 0, 2);
    }
    if (inBlock(slots)) return this.placeArithmetic(cell, slots);
    const isPreAdder = isAdder(cell) && slots.after.length === 0;
    if (isPreAdder) return { ...this.placeInBlock(cell, 0, 0), registered: false };
    if (isAdder(cell) && inputsOf(cell).some((net) => this.isProduct(net)))
      return this.placeAfterProduct(cell);
    return this.placeInFabric(
      cell,
      maxOf(inputsOf(cell), (net) => this.stageOf(net)),
    );
  }

  private slots(cell: Logic): CellSlots {
    const slots = slotsOf(this.wiring, cell, this.shared);
    const staysOutside = isAdder(cell) && inBlock(slots) && this.pairOf(cell).length === 0;
    return staysOutside ? { before: [], after: ["fabric"] } : slots;
  }

  /** Two products that an adder takes as they are. Any other sum may be left to the fabric. */
  private pairOf(cell: Cell): Cell[] {
    const products = sharingWith(this.wiring, cell);
    const isDirect = products.every(
      (product) => this.wiring.soleReader(at(outputsOf(product), 0)) === cell,
    );
    return products.length === 2 && isDirect ? products : [];
  }

  private isM20k(cell: Logic): boolean {
    return cell.kind === "memory" && kindForSize(cell, widthOf(cell.output)) === "M20K";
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

  private inTime(bits: readonly Bit[], due: typeof atPin): boolean {
    const last = latest(bits);
    return !last || meets(this.target, due(this.delays, last));
  }

  /** The first stage in which a net may enter a block. */
  private stageAtPin(net: Net): number {
    const made = this.stageOf(net);
    return made + Number(!this.inTime(this.bitsIn(net, made), atPin));
  }

  private placeInFabric(cell: Logic, earliest: number): Made {
    const bitsFrom = (stage: number): Bit[] =>
      settle(this.delays, cell, (net) => this.bitsIn(net, stage));
    let [stage, bits] = [earliest, bitsFrom(earliest)];
    if (!this.inTime(bits, atRegister)) [stage, bits] = [stage + 1, bitsFrom(stage + 1)];
    if (!this.inTime(bits, atRegister)) this.slow.add(cell);
    const registered = cell.kind === "slice" && this.made.get(cell.input)?.registered === true;
    this.stages.set(cell, stage);
    return { stage, bits, registered };
  }

  /** The packer may leave this adder in the fabric or take it into the block, so it suits both. */
  private placeAfterProduct(cell: Logic): Made {
    const lead = blockRegisters(this.target, "chained") - 1;
    const ready = (net: Net): number =>
      this.isProduct(net) ? this.stageOf(net) : this.stageAtPin(net) + lead;
    const { stage } = this.placeInFabric(cell, maxOf(inputsOf(cell), ready));
    return { stage: stage + 1, bits: launched(cell.output, this.delays.launch), registered: true };
  }

  private isProduct(net: Net): boolean {
    const { driver } = at(this.wiring.sources(net, 1), -1);
    return isBlockMultiplier(driver) && !belongsInLogic(driver);
  }

  private placeArithmetic(cell: Logic, { before, after, early }: CellSlots): Made {
    const isProduct = cell.kind === "operation" && cell.operator === "mul";
    const isTiled = after.includes("fabric");
    if (isTiled && widthOf(cell.output) > widestAdder(this.target)) this.slow.add(cell);
    const mayChain = isTiled || this.hasAdders;
    const spare = BLOCK_INTERVALS + 1 - blockRegisters(this.target, mayChain ? "chained" : "plain");
    return this.placeInBlock(cell, before.length, after.length - (isProduct ? spare : 0), early);
  }

  private placeInBlock(
    cell: Logic,
    before: number,
    after: number,
    early?: CellSlots["early"],
  ): Made {
    const ready = (net: Net): number => this.stageAtPin(net) + (net === early?.[0] ? early[1] : 0);
    const stage = maxOf(inputsOf(cell), ready) + before;
    const { launch, m20kRegistered } = this.delays;
    const bits = launched(cell.output, cell.kind === "memory" ? m20kRegistered : launch);
    this.stages.set(cell, stage);
    return { stage: stage + after, bits, registered: true };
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
