import type { Machine } from "../machine.js";

const SHORTEST_RUN = 16;
/** Clocks after the latency in which enables and masks may still be coming on. */
const SETTLING = 64;
const [SHRINK, GROW] = [0.995, 1.25];

/** Chooses how long each run is. That changes the speed, and never the results. */
export class RunLengths {
  /** Learnt: how long the design is busy before it can jump again. */
  private busy = SHORTEST_RUN;
  private first: number;

  constructor(
    private readonly machine: Pick<Machine, "runLength" | "shortestSkip">,
    latency: number,
  ) {
    // Registers are slow in a run in which their enables change, so the first is no longer than that.
    this.first = SETTLING * Math.ceil(latency / SETTLING + 1);
  }

  /** For a stretch in which inputs come `gap` clocks apart. */
  next(gap: number): number {
    const { first, machine } = this;
    this.first = Infinity;
    const mayJump = gap - this.busy >= machine.shortestSkip;
    return Math.min(machine.runLength, mayJump ? Math.ceil(this.busy) : first);
  }

  /** `cycles` is 0 if there was no jump to make. */
  noteSkip(cycles: number): void {
    const { runLength, shortestSkip } = this.machine;
    const factor = 2 * cycles >= shortestSkip ? SHRINK : GROW;
    this.busy = Math.min(Math.max(this.busy * factor, SHORTEST_RUN), runLength);
  }
}
