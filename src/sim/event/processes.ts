/** What each kind of cell does when the event queue wakes it. */
import type { Memory, Net, Operation, Register, WritePort } from "../../netlist/cells.js";
import { OPERATORS } from "../../netlist/operators.js";
import { wrap } from "../../netlist/types.js";
import { decides, isNarrow, isNumeric, numericFormula, type Logic } from "../numeric.js";
import { differ, Values, type Value } from "./values.js";

/** Brings a net or a memory up to date, and returns whether that changed it. */
export type Update = () => boolean;

/** An edge has two halves, so that no cell sees what another loads on the same edge. */
export interface Clocked {
  /** Reads the inputs, and returns whether there is anything to commit. */
  readonly sample: () => boolean;
  readonly commit: Update;
}

function wideOperation(cell: Operation, values: Values): () => Value {
  const [readA, readB] = [values.reader(cell.a), values.reader(cell.b)];
  const { evaluate } = OPERATORS[cell.operator];
  return () => {
    const a = readA();
    const b = readB();
    if (a !== undefined && b !== undefined) return evaluate(a, b);
    const known = a ?? b;
    return known !== undefined && decides(cell, known) ? known : undefined;
  };
}

function wideFormula(cell: Logic, values: Values): () => Value {
  switch (cell.kind) {
    case "operation":
      return wideOperation(cell, values);
    case "slice": {
      const [read, offset] = [values.reader(cell.input), BigInt(cell.offset)];
      return () => {
        const input = read();
        return input === undefined ? input : input >> offset;
      };
    }
    case "concat": {
      const parts = cell.parts.map((part) => ({ read: values.reader(part), ...part.type }));
      return () =>
        parts.reduceRight((high: Value, { read, width }) => {
          const low = read();
          if (high === undefined || low === undefined) return undefined;
          return (high << BigInt(width)) | BigInt.asUintN(width, low);
        }, 0n);
    }
    case "mux": {
      const select = values.reader(cell.select);
      const options = cell.options.map((option) => values.reader(option));
      return () => options[Math.min(Number(select()), options.length - 1)]?.();
    }
  }
}

export function logicProcess(cell: Logic, values: Values): Update {
  const { id, type } = cell.output;
  if (isNumeric(cell)) {
    const formula = numericFormula(cell, values.numbers);
    return () => values.writeNumber(id, formula());
  }
  const [formula, narrow] = [wideFormula(cell, values), isNarrow(cell.output)];
  return () => {
    const exact = formula();
    return values.write(id, narrow, exact === undefined ? exact : wrap(exact, type));
  };
}

/** Holds a register at its value while an asynchronous clear is high. */
export function clearProcess({ clear, output }: Register, values: Values): Update {
  const narrow = isNarrow(output);
  return () => {
    const level = clear ? values.numbers[clear.net.id] : 0;
    return level !== 0 && values.write(output.id, narrow, level === 1 ? clear?.value : undefined);
  };
}

const [HOLD, LOAD, CLEAR, UNKNOWN] = [0, 1, 2, 3];

/** What an edge does to a register. An unknown control that matters makes it unknown. */
function edgeAction({ enable, clear }: Register, numbers: Float64Array): () => number {
  const [enableId, clearId, gated] = [
    enable?.id ?? -1,
    clear?.net.id ?? -1,
    clear?.kind === "gated",
  ];
  return () => {
    const enabled = enableId < 0 ? 1 : numbers[enableId];
    const cleared = clearId < 0 ? 0 : numbers[clearId];
    if (enabled === 0 && (gated || cleared === 0)) return HOLD;
    if (cleared === 1 && (!gated || enabled === 1)) return CLEAR;
    return enabled === 1 && cleared === 0 ? LOAD : UNKNOWN;
  };
}

export function registerProcess(cell: Register, values: Values): Clocked {
  const { numbers } = values;
  const action = edgeAction(cell, numbers);
  const [input, output] = [cell.input.id, cell.output.id];
  const narrow = isNarrow(cell.output);
  if (narrow && isNarrow(cell.input)) {
    const cleared = Number(cell.clear?.value);
    const held = { next: NaN };
    return {
      sample() {
        const chosen = action();
        if (chosen === HOLD) return false;
        held.next = chosen === LOAD ? (numbers[input] ?? NaN) : chosen === CLEAR ? cleared : NaN;
        return differ(held.next, numbers[output] ?? NaN);
      },
      commit: () => values.writeNumber(output, held.next),
    };
  }
  const read = values.reader(cell.input);
  let next: Value;
  return {
    sample() {
      const chosen = action();
      next = chosen === LOAD ? read() : chosen === CLEAR ? cell.clear?.value : undefined;
      return chosen !== HOLD;
    },
    commit: () => values.write(output, narrow, next),
  };
}

export function initialWords({ depth, contents = [], output }: Memory): Values {
  const words = new Values(depth);
  const narrow = isNarrow(output);
  contents.forEach((word, address) => words.write(address, narrow, word));
  return words;
}

export function readProcess({ address, output }: Memory, words: Values, values: Values): Update {
  const narrow = isNarrow(output);
  return () => {
    const index = values.numbers[address.id] ?? NaN;
    if (Number.isNaN(index)) return values.write(output.id, narrow, undefined);
    return narrow
      ? values.writeNumber(output.id, words.numbers[index] ?? NaN)
      : values.write(output.id, false, words.read(index, false));
  };
}

/** With an unknown enable or address, each word that might be written becomes unknown. */
export function writeProcess(port: WritePort, word: Net, words: Values, values: Values): Clocked {
  const { numbers } = values;
  const [narrow, read] = [isNarrow(word), values.reader(port.data)];
  const numeric = narrow && isNarrow(port.data);
  const held = { address: NaN, number: NaN, value: undefined as Value };
  return {
    sample() {
      const enabled = numbers[port.enable.id];
      if (enabled === 0) return false;
      held.address = numbers[port.address.id] ?? NaN;
      if (numeric) held.number = enabled === 1 ? (numbers[port.data.id] ?? NaN) : NaN;
      else held.value = enabled === 1 ? read() : undefined;
      return true;
    },
    commit() {
      if (Number.isNaN(held.address)) {
        words.forget();
        return true;
      }
      return numeric
        ? words.writeNumber(held.address, held.number)
        : words.write(held.address, narrow, held.value);
    },
  };
}
