/** When each bit of a net settles, and the way that it came. */
import { constantValue, type Net } from "../netlist/cells.js";
import { narrowestType } from "../netlist/range.js";
import { LUT_INPUTS, type Delays } from "../stratix10/delays.js";
import { chunks, times } from "../support/lists.js";

/** The last thing that a bit passed through. */
export type Step = "register" | "M20K" | "lut" | "adder" | "block";

export interface Arrival {
  /** In picoseconds after the clock edge. */
  readonly time: number;
  readonly step: Step;
  /** The net on which this step ends. */
  readonly net: Net;
  /** The latest input of this step. A path starts where there is none. */
  readonly from?: Arrival | undefined;
  /** The inputs of a lookup table, which a later function may take over. */
  readonly inputs?: readonly Arrival[] | undefined;
}

/** A bit and its inverse share an arrival, since the next lookup table absorbs an inverter. */
export type Bit = Arrival | 0 | 1;

/** Least significant first, without the copies of the sign that the net's range implies. */
export type BitsOf = (net: Net) => readonly Bit[];

export function widthOf(net: Net): number {
  return narrowestType(net.range).width;
}

function isVariable(bit: Bit): bit is Arrival {
  return typeof bit === "object";
}

/** The bits of a net that starts paths at `time`, or those of a constant. */
export function launched(net: Net, time: number, step: Step = "register", from?: Arrival): Bit[] {
  const value = constantValue(net);
  return times(widthOf(net), (place): Bit =>
    value === undefined ? { time, step, net, from } : (value >> BigInt(place)) & 1n ? 1 : 0,
  );
}

/** `count` bits of a net's value from bit `low` up, extended as needed at either end. */
export function field(bitsOf: BitsOf, net: Net, low: number, count: number): Bit[] {
  const bits = bitsOf(net);
  const sign = net.range.min < 0n ? (bits.at(-1) ?? 0) : 0;
  return times(count, (place) => (low + place < 0 ? 0 : (bits[low + place] ?? sign)));
}

export function latest(bits: readonly (Bit | undefined)[]): Arrival | undefined {
  let last: Arrival | undefined;
  for (const bit of bits) if (typeof bit === "object" && bit.time > (last?.time ?? -1)) last = bit;
  return last;
}

/** When a register that `bit` feeds has its data in time. */
export function atRegister(delays: Delays, bit: Arrival): number {
  const isOwn = bit.step === "lut" || bit.step === "adder";
  return bit.time + (isOwn ? 0 : delays.connection) + delays.setup;
}

/** The same for an enable, a clear or the pin of a block. */
export function atPin(delays: Delays, bit: Arrival): number {
  return bit.time + delays.connection + delays.setup;
}

export function distinct(bits: readonly Bit[]): Arrival[] {
  return [...new Set(bits.filter(isVariable))];
}

/** Builds the lookup tables and carry chains of the one cell that drives `net`. */
export class Fabric {
  constructor(
    private readonly delays: Delays,
    private readonly net: Net,
  ) {}

  /** Any function of `bits`. Beyond one table it is a tree, as an AND or an OR of them is. */
  lut(bits: readonly Bit[]): Bit {
    const own = distinct(bits);
    if (own.length <= 1) return own[0] ?? 0;
    const inputs = this.merged(own);
    if (inputs.length > LUT_INPUTS)
      return this.lut(chunks(own, LUT_INPUTS).map((group) => this.lut(group)));
    const from = latest(inputs);
    const time = (from?.time ?? 0) + this.delays.connection + this.delays.lut;
    return { time, step: "lut", net: this.net, from, inputs };
  }

  /** One of `options`, by a tree of four-way choices. */
  choice(select: readonly Bit[], options: readonly Bit[]): Bit {
    const [first = 0] = options;
    if (options.every((option) => option === first && !isVariable(option))) return first;
    const isTable = !options.some(isVariable);
    const taken = isTable ? LUT_INPUTS : 2;
    if (options.length <= 2 ** taken) return this.lut([...select, ...options]);
    const low = select.slice(0, taken);
    const groups = chunks(options, 2 ** taken).map((group) => this.choice(low, group));
    return this.choice(select.slice(taken), groups);
  }

  /** The sum or difference of two words of one width. A low bit is ready before a high one. */
  adder(a: readonly Bit[], b: readonly Bit[], subtracts: boolean): Bit[] {
    if (distinct([...a, ...b]).length <= LUT_INPUTS)
      return a.map((_, place) => this.lut([...a.slice(0, place + 1), ...b.slice(0, place + 1)]));
    const { connection, operandToSum, operandToCarry, carryToSum, carryBit } = this.delays;
    const after = (bit: Arrival | undefined, delay: number, from = bit): Arrival | undefined =>
      bit && { time: bit.time + delay, step: "adder", net: this.net, from };
    let carry: Arrival | undefined;
    return a.map((x, place) => {
      const y = b[place] ?? 0;
      if (!carry && y === 0) return x;
      if (!carry && x === 0 && !subtracts) return y;
      const operand = latest([x, y]);
      const onward = (fromOperand: number, fromCarry: number): Arrival | undefined =>
        latest([after(operand, connection + fromOperand), after(carry, fromCarry, carry?.from)]);
      const sum = onward(operandToSum, carryToSum);
      carry = onward(operandToCarry, carryBit);
      return sum ?? 0;
    });
  }

  /** The inputs of one table that does the work of the tables before it too, where they fit. */
  private merged(own: readonly Arrival[]): readonly Arrival[] {
    const opened = (since: number): Arrival[] =>
      distinct(own.flatMap((bit) => (bit.time >= since && bit.inputs) || bit));
    const [critical, whole] = [opened(latest(own)?.time ?? 0), opened(0)];
    const fewest = whole.length < critical.length ? whole : critical;
    return fewest.length <= LUT_INPUTS ? fewest : own;
  }
}

/** The steps of the path that ends at `end`, from its start on. */
export function stepsTo(end: Arrival): Arrival[] {
  const steps: Arrival[] = [];
  for (let step: Arrival | undefined = end; step; step = step.from) steps.push(step);
  return steps.reverse();
}
