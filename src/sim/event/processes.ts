/** What each kind of cell does when the event queue wakes it. */
import type { Memory, Net, Register, WritePort } from "../../netlist/cells.js";
import { OPERATORS } from "../../netlist/operators.js";
import { wrap } from "../../netlist/types.js";
import { Formula, WIDE } from "../formula.js";
import type { Logic } from "../numeric.js";
import { Values, type Value } from "./values.js";

export interface Process {
  /** Brings the output up to date, and returns whether that changed it. */
  run(): boolean;
}

/** An edge has two halves, so that no cell sees what another loads on the same edge. */
export interface ClockedProcess extends Process {
  /** Reads the inputs, and returns whether there is anything for `run` to do. */
  sample(): boolean;
}

/** A cell's answer in bigints, before it is wrapped. */
function exactValue(cell: Logic, values: Values): Value {
  const read = (net: Net | undefined): Value => net && values.read(net.id);
  switch (cell.kind) {
    case "operation": {
      const { operator, output } = cell;
      const [a, b] = [read(cell.a), read(cell.b)];
      if (a !== undefined && b !== undefined) return OPERATORS[operator].evaluate(a, b);
      const known = a ?? b;
      if (known === undefined || (operator !== "and" && operator !== "or")) return undefined;
      const dominant = operator === "and" ? 0n : -1n;
      return BigInt.asIntN(output.type.width, known) === dominant ? dominant : undefined;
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
    case "mux":
      return read(cell.options[Math.min(Number(read(cell.select)), cell.options.length - 1)]);
  }
}

export class LogicProcess implements Process {
  private readonly formula: Formula;
  private readonly output: number;

  constructor(
    private readonly cell: Logic,
    private readonly values: Values,
  ) {
    this.formula = new Formula(cell, values.numbers);
    this.output = cell.output.id;
  }

  run(): boolean {
    const { cell, values, output } = this;
    const number = this.formula.evaluate();
    if (number !== WIDE) return values.writeNumber(output, number);
    const exact = exactValue(cell, values);
    return values.write(output, exact === undefined ? exact : wrap(exact, cell.output.type));
  }
}

/** Holds a register at its value while an asynchronous clear is high. */
export class ClearProcess implements Process {
  constructor(
    private readonly cell: Register,
    private readonly values: Values,
  ) {}

  run(): boolean {
    const { clear, output } = this.cell;
    const level = clear ? this.values.numbers[clear.net.id] : 0;
    return level !== 0 && this.values.write(output.id, level === 1 ? clear?.value : undefined);
  }
}

const ABSENT = -1;

export class RegisterProcess implements ClockedProcess {
  private readonly input: number;
  private readonly output: number;
  private readonly enable: number;
  private readonly clear: number;
  private readonly gated: boolean;

  /** `next`, indexed by net too, keeps what was sampled. */
  constructor(
    private readonly cell: Register,
    private readonly values: Values,
    private readonly next: Values,
  ) {
    this.input = cell.input.id;
    this.output = cell.output.id;
    this.enable = cell.enable?.id ?? ABSENT;
    this.clear = cell.clear?.net.id ?? ABSENT;
    this.gated = cell.clear?.kind === "gated";
  }

  /** An unknown control that matters makes the register unknown. */
  sample(): boolean {
    const { values, next, output, gated } = this;
    const enabled = this.enable === ABSENT ? 1 : (values.numbers[this.enable] ?? NaN);
    const cleared = this.clear === ABSENT ? 0 : (values.numbers[this.clear] ?? NaN);
    if (enabled === 0 && (gated || cleared === 0)) return false;
    if (enabled === 1 && cleared === 0) next.copy(output, values, this.input);
    else if (cleared === 1 && (!gated || enabled === 1)) next.write(output, this.cell.clear?.value);
    else next.writeNumber(output, NaN);
    return true;
  }

  run(): boolean {
    return this.values.copy(this.output, this.next, this.output);
  }
}

export function initialWords({ depth, contents = [] }: Memory): Values {
  const words = new Values(depth);
  contents.forEach((word, address) => words.write(address, word));
  return words;
}

export class ReadProcess implements Process {
  constructor(
    private readonly cell: Memory,
    private readonly words: Values,
    private readonly values: Values,
  ) {}

  run(): boolean {
    const { cell, values } = this;
    const address = values.numbers[cell.address.id] ?? NaN;
    if (Number.isNaN(address)) return values.writeNumber(cell.output.id, NaN);
    return values.copy(cell.output.id, this.words, address);
  }
}

/** With an unknown enable or address, each word that might be written becomes unknown. */
export class WriteProcess implements ClockedProcess {
  private address = NaN;
  private readonly word = new Values(1);

  constructor(
    private readonly port: WritePort,
    private readonly words: Values,
    private readonly values: Values,
  ) {}

  sample(): boolean {
    const { port, values, word } = this;
    const enabled = values.numbers[port.enable.id];
    if (enabled === 0) return false;
    this.address = values.numbers[port.address.id] ?? NaN;
    if (enabled === 1) word.copy(0, values, port.data.id);
    else word.writeNumber(0, NaN);
    return true;
  }

  run(): boolean {
    if (!Number.isNaN(this.address)) return this.words.copy(this.address, this.word, 0);
    this.words.numbers.fill(NaN);
    return true;
  }
}
