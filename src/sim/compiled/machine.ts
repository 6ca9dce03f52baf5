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
  private nextCleanCheck: number;

  constructor(
    private readonly program: Program,
    private readonly tuning = TUNING,
  ) {
    this.executable = new Executable(program.flat, tuning);
    this.runLength = this.executable.runLength;
    this.nextCleanCheck = program.hasUnknowns ? tuning.firstLook : Infinity;
  }

  run(cycles: number, inputs: readonly Column[]): Column[] {
    if (this.elapsed >= this.nextCleanCheck) this.dropShadowsIfClean();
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
  tryAndRewind<T>(work: () => T): T {
    const { elapsed, nextCleanCheck } = this;
    const restore = this.executable.checkpoint();
    this.nextCleanCheck = Infinity;
    const result = work();
    restore();
    [this.elapsed, this.nextCleanCheck] = [elapsed, nextCleanCheck];
    return result;
  }

  private dropShadowsIfClean(): void {
    const { program, executable } = this;
    this.nextCleanCheck = 2 * this.elapsed + 1;
    if (!isClean(program, executable)) return;
    this.executable = new Executable(
      withoutShadows(program, executable),
      this.tuning,
      this.runLength,
    );
    this.nextCleanCheck = Infinity;
  }
}
