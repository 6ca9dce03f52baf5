import { at } from "../../netlist/invariant.js";
import { times } from "../../netlist/lists.js";
import type { FlatModule } from "../../netlist/netlist.js";
import { rewriteModule } from "../../netlist/rewrite.js";
import { valueAt, type Column, type Machine } from "../machine.js";
import { Executable } from "./executable.js";
import type { Program } from "./program.js";

/** Compiling again pays only in a long simulation, so the first look comes this late. */
const FIRST_LOOK = 2 ** 16;

/** The module as it stands now, without the state that tracks unknowns. */
function withoutShadows({ flat, shadows }: Program, running: Executable): FlatModule {
  return rewriteModule(flat, (cell, copier) => {
    if (cell.kind !== "register" && cell.kind !== "memory") copier.copy(cell);
    else if (shadows.has(cell.output)) copier.set(cell.output, copier.builder.constant(0n));
    else if (cell.kind === "memory") copier.copy({ ...cell, contents: running.state(cell.output) });
    else copier.copy({ ...cell, initial: running.state(cell.output)?.[0] });
  }) as FlatModule;
}

/** The compiled engine. It tracks unknowns for as long as any is left in the design's state. */
export class CompiledMachine implements Machine {
  readonly runLength: number;
  private executable: Executable;
  private elapsed = 0;
  private nextLook: number;

  constructor(
    private readonly program: Program,
    firstLook = FIRST_LOOK,
  ) {
    this.executable = new Executable(program.flat);
    this.runLength = this.executable.runLength;
    this.nextLook = program.shadows.size > 0 ? firstLook : Infinity;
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

  private dropShadowsIfClean(): void {
    const { program, executable } = this;
    this.nextLook = 2 * this.elapsed + 1;
    if ([...program.shadows].some((net) => executable.state(net)?.some((word) => word !== 0n)))
      return;
    const lean = new Executable(withoutShadows(program, executable));
    if (lean.runLength >= this.runLength) this.executable = lean;
    this.nextLook = Infinity;
  }
}
