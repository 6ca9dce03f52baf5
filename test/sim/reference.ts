import { combinationalInputs, type Net, type WordCell } from "../../src/netlist/cells.js";
import { components } from "../../src/netlist/graph.js";
import { idleValue, portsOf, type FlatModule, type Netlist } from "../../src/netlist/netlist.js";
import { OPERATORS } from "../../src/netlist/operators.js";
import { wrap } from "../../src/netlist/types.js";
import { lower } from "../../src/stratix10/expand.js";
import { at, present } from "../../src/support/invariant.js";

type Value = bigint | undefined;

/** The plainest simulator there is: every cell, on every cycle, in bigints. */
export class Reference {
  private readonly flat: FlatModule;
  private readonly order: WordCell[];
  private readonly values: Value[] = [];
  private readonly words = new Map<WordCell, Value[]>();
  private stale = true;

  constructor(netlist: Netlist) {
    this.flat = lower(netlist.top);
    this.order = components(this.flat.cells, combinationalInputs).flatMap(({ cells }) => cells);
    for (const port of portsOf(this.flat, "input")) this.values[port.net.id] = idleValue(port);
    for (const cell of this.order) {
      if (cell.kind === "register") this.values[cell.output.id] = cell.initial;
      if (cell.kind === "memory") this.words.set(cell, [...(cell.contents ?? [])]);
    }
  }

  set(port: string, value: bigint | number): void {
    const net = this.port(port);
    this.values[net.id] = wrap(BigInt(value), net.type);
    this.stale = true;
  }

  get(port: string): Value {
    this.settle();
    return this.values[this.port(port).id];
  }

  tick(): void {
    this.settle();
    const read = (net: Net): Value => this.values[net.id];
    const next: [Net, Value][] = [];
    for (const cell of this.order) {
      if (cell.kind === "memory" && cell.write && read(cell.write.enable) !== 0n) {
        const [words, address] = [present(this.words.get(cell)), read(cell.write.address)];
        if (address === undefined) words.length = 0;
        else words[Number(address)] = read(cell.write.enable) && read(cell.write.data);
      }
      if (cell.kind !== "register") continue;
      const enable = cell.enable ? read(cell.enable) : 1n;
      const clear = cell.clear ? read(cell.clear.net) : 0n;
      if (clear === 1n && (enable === 1n || cell.clear?.kind !== "gated")) {
        next.push([cell.output, cell.clear?.value]);
      } else if (enable !== 0n || (clear === undefined && cell.clear?.kind !== "gated")) {
        next.push([cell.output, enable === 1n && clear === 0n ? read(cell.input) : undefined]);
      }
    }
    for (const [net, value] of next) this.values[net.id] = value;
    this.stale = true;
    this.settle();
  }

  private port(name: string): Net {
    return present(this.flat.ports.find((port) => port.name === name)).net;
  }

  private settle(): void {
    if (!this.stale) return;
    for (const cell of this.order) {
      const value = this.evaluate(cell);
      this.values[cell.output.id] = value === undefined ? value : wrap(value, cell.output.type);
    }
    this.stale = false;
  }

  private evaluate(cell: WordCell): Value {
    const read = (net: Net): Value => this.values[net.id];
    switch (cell.kind) {
      case "constant":
        return cell.value;
      case "operation": {
        const [a, b] = [read(cell.a), read(cell.b)];
        if (a !== undefined && b !== undefined) return OPERATORS[cell.operator].evaluate(a, b);
        const known = a ?? b;
        const { width } = cell.output.type;
        if (known === undefined) return undefined;
        if (cell.operator === "or" && BigInt.asIntN(width, known) === -1n) return -1n;
        return cell.operator === "and" && BigInt.asIntN(width, known) === 0n ? 0n : undefined;
      }
      case "slice": {
        const input = read(cell.input);
        return input === undefined ? input : input >> BigInt(cell.offset);
      }
      case "concat":
        return cell.parts.reduceRight((high: Value, part) => {
          const low = read(part);
          if (high === undefined || low === undefined) return undefined;
          return (high << BigInt(part.type.width)) | BigInt.asUintN(part.type.width, low);
        }, 0n);
      case "mux": {
        const select = read(cell.select);
        if (select === undefined) return undefined;
        return read(at(cell.options, Math.min(Number(select), cell.options.length - 1)));
      }
      case "register": {
        if (cell.clear?.kind !== "async" || read(cell.clear.net) === 0n) return read(cell.output);
        return read(cell.clear.net) === 1n ? cell.clear.value : undefined;
      }
      case "memory":
        return present(this.words.get(cell))[Number(read(cell.address))];
    }
  }
}
