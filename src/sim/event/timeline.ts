import type { Net } from "../../netlist/cells.js";
import { PICOSECONDS, type Netlist } from "../../netlist/netlist.js";
import { lower } from "../../stratix10/expand.js";
import { IdleClocks } from "../idle.js";
import { Kernel } from "./kernel.js";
import { Vcd, type VcdWriter } from "./vcd.js";

const DEFAULT_CLOCK = 100e6;

/** One bit of a clock port that runs by itself. */
interface Oscillator {
  readonly net: Net;
  readonly bit: bigint;
  readonly period: number;
  /** When it next changes, and whether it rises then. */
  due: number;
  rises: boolean;
}

/** Adds time, in whole picoseconds, to the kernel: clocks and waveforms. */
export class Timeline {
  readonly kernel: Kernel;
  now = 0;

  private readonly vcd: Vcd | undefined;
  private readonly period: number;
  private readonly high: readonly (readonly [Net, bigint])[];
  private readonly low: readonly (readonly [Net, bigint])[];
  /** Neither a waveform nor any logic shows the clocks, so a tick need only make the edge. */
  private readonly levelsHidden: boolean;
  private idle: IdleClocks | undefined;
  private oscillators: Oscillator[] = [];

  constructor(netlist: Netlist, write?: VcdWriter) {
    const { name, top, clock = DEFAULT_CLOCK } = netlist;
    this.kernel = new Kernel(lower(top));
    this.vcd = write && new Vcd(name, this.kernel, write);
    this.period = Math.max(2, Math.round(PICOSECONDS / clock));
    const clocks = this.kernel.flat.ports.filter(({ role }) => role === "clock");
    this.high = clocks.map(({ net }) => [net, net.range.max]);
    this.low = clocks.map(({ net }) => [net, 0n]);
    this.levelsHidden = !write && !clocks.some(({ net }) => this.kernel.isRead(net));
  }

  /** One period of the design's clock, on every clock at once: low, high, and low again. */
  tick(): void {
    const { kernel, period } = this;
    if (this.levelsHidden && this.low.every(([net]) => kernel.values.numbers[net.id] === 0)) {
      kernel.pulse();
      this.now += period;
    } else {
      kernel.driveClocks(this.low);
      this.moveTo(this.now + Math.ceil(period / 2));
      kernel.driveClocks(this.high);
      this.moveTo(this.now + Math.floor(period / 2));
      kernel.driveClocks(this.low);
    }
    for (const oscillator of this.oscillators) oscillator.due += this.period;
  }

  /** Does up to `most` ticks at once if they would change only counters, and no `watched` net. */
  jump(most: number, watched: readonly Net[]): number {
    const { kernel } = this;
    if (!this.levelsHidden) return 0;
    this.idle ??= new IdleClocks(kernel.flat.cells, kernel.values);
    const { clocks = 0, counters = [] } = this.idle.jump(most, watched) ?? {};
    for (const [net, value] of counters) kernel.drive(net, value);
    kernel.settle();
    this.now += clocks * this.period;
    return clocks;
  }

  /** Makes a clock bit fall now, and rise after `delay` and then once in every `period`. */
  oscillate(net: Net, bit: bigint, period: number, delay: number): void {
    this.kernel.driveClocks([[net, (this.kernel.read(net) ?? 0n) & ~bit]]);
    const others = this.oscillators.filter((other) => other.net !== net || other.bit !== bit);
    this.oscillators = [...others, { net, bit, period, due: this.now + delay, rises: true }];
  }

  /** Lets time pass. An edge at the very end is included. */
  run(duration: number): void {
    const end = this.now + duration;
    for (;;) {
      const next = Math.min(...this.oscillators.map(({ due }) => due));
      if (next > end) break;
      this.moveTo(next);
      this.kernel.driveClocks(this.toggleDue());
    }
    this.moveTo(end);
  }

  /** Settles, and writes the waveform up to now. */
  flush(): void {
    this.kernel.settle();
    this.vcd?.record(this.now);
  }

  private toggleDue(): Map<Net, bigint> {
    const levels = new Map<Net, bigint>();
    for (const oscillator of this.oscillators.filter(({ due }) => due === this.now)) {
      const { net, bit, period, rises } = oscillator;
      const level = levels.get(net) ?? this.kernel.read(net) ?? 0n;
      levels.set(net, rises ? level | bit : level & ~bit);
      oscillator.due += rises ? Math.floor(period / 2) : Math.ceil(period / 2);
      oscillator.rises = !rises;
    }
    return levels;
  }

  private moveTo(time: number): void {
    if (time > this.now) this.flush();
    this.now = time;
  }
}
