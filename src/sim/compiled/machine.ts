import { at } from "../../support/invariant.js";
import { times } from "../../support/lists.js";
import { valueAt, type Column, type Machine } from "../machine.js";
import { Executable } from "./executable.js";
import type { Program } from "./program.js";
import { isClean, withoutShadows } from "./shadows.js";
import { TUNING } from "./tuning.js";

/** The compiled engine. It tracks unknowns for as long as any is left in the design's state. */
export class CompiledMachine implements Machine {
  readonly runLength: number;
  private executable: Executable;
  private elapsed = 0;
  private nextLook: number;

  constructor(
    private readonly program: Program,
    private readonly tuning = TUNING,
  ) {
    this.executable = new Executable(program.flat, tuning);
    this.runLength = this.executable.runLength;
    this.nextLook = program.hasUnknowns ? tuning.firstLook : Infinity;
  }

  run(cycles: number, inputs: readonly Column[]): Column[] {
    if (this.elapsed >= this.nextLook) this.dropShadowsIfClean();
    this.elapsed += cycles;
    const columns = this.executable.run(cycles, inputs);
    return times(columns.length / 2, (field) => {
      const [value, unknown] = [at(columns, 2 * field), at(columns, 2 * field + 1)];
      if (unknown === 0) return value;
      const marked = new Float64Array(cycles);
      for (let cycle = 0; cycle < cycles; cycle++) {
        marked[cycle] = valueAt(unknown, cycle) === 0 ? valueAt(value, cycle) : NaN;
      }
      return marked;
    });
  }

  /** Does `work`, and then forgets the runs that it made. */
  rehearse<T>(work: () => T): T {
    const { elapsed, nextLook } = this;
    const restore = this.executable.checkpoint();
    this.nextLook = Infinity;
    const result = work();
    restore();
    [this.elapsed, this.nextLook] = [elapsed, nextLook];
    return result;
  }

  private dropShadowsIfClean(): void {
    const { program, executable } = this;
    this.nextLook = 2 * this.elapsed + 1;
    if (!isClean(program, executable)) return;
    this.executable = new Executable(
      withoutShadows(program, executable),
      this.tuning,
      this.runLength,
    );
    this.nextLook = Infinity;
  }
}
