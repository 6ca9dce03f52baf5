/** Lets a compiled design jump over idle clocks, by looking at its state between two runs. */
import { combinationalInputs, type Net } from "../../netlist/cells.js";
import { components } from "../../netlist/graph.js";
import { portsOf, type FlatModule } from "../../netlist/netlist.js";
import { at, present } from "../../support/invariant.js";
import { netCount } from "../event/kernel.js";
import { LogicProcess, type Process } from "../event/processes.js";
import { Values } from "../event/values.js";
import { IdleClocks } from "../idle.js";
import type { Skipped } from "../machine.js";
import type { Holder } from "./holder.js";

class LoadProcess implements Process {
  constructor(
    private readonly holder: Holder,
    private readonly values: Values,
    private readonly output: number,
    private readonly address: number | undefined,
  ) {}

  run(): boolean {
    const { values, output, address } = this;
    const word = this.holder.read(address === undefined ? 0 : (values.numbers[address] ?? 0));
    return typeof word === "number" ? values.writeNumber(output, word) : values.write(output, word);
  }
}

export class Skipper {
  private readonly values: Values;
  private readonly processes: readonly Process[];
  private readonly inputs: readonly Net[];
  private readonly outputs: readonly Net[];
  private readonly idle: IdleClocks;

  constructor(
    flat: FlatModule,
    private readonly holders: ReadonlyMap<Net, Holder>,
  ) {
    const values = (this.values = new Values(netCount(flat)));
    const ordered = components(flat.cells, combinationalInputs).flatMap(({ cells }) => cells);
    this.processes = ordered.flatMap((cell): Process[] => {
      const { output } = cell;
      if (cell.kind === "constant") {
        values.write(output.id, cell.value);
        return [];
      }
      if (cell.kind !== "register" && cell.kind !== "memory")
        return [new LogicProcess(cell, values)];
      const address = cell.kind === "memory" ? cell.address.id : undefined;
      return [new LoadProcess(present(holders.get(output)), values, output.id, address)];
    });
    this.inputs = portsOf(flat, "input").map(({ net }) => net);
    this.outputs = portsOf(flat, "output").map(({ net }) => net);
    this.idle = new IdleClocks(flat.cells, values);
  }

  /** The outputs that `low` lists must be zero. */
  skip(most: number, inputs: readonly number[], low: readonly number[]): Skipped | undefined {
    const { values } = this;
    this.inputs.forEach(({ id }, index) => values.writeNumber(id, at(inputs, index)));
    for (const process of this.processes) process.run();
    const outputs = this.outputs.map(({ id }) => at(values.numbers, id) + 0);
    const jump = low.every((output) => outputs[output] === 0) && this.idle.jump(most, this.outputs);
    if (!jump) return undefined;
    for (const [net, value] of jump.counters) present(this.holders.get(net)).write(value);
    return { cycles: jump.clocks, outputs };
  }
}
