/**
 * Two-state hardware that knows what it does not know. Beside each net runs a bit that is high
 * exactly when the event-driven engine would hold an unknown there. Where nothing can be unknown,
 * that bit is a constant and the builder folds it all away.
 */
import type { ModuleBuilder } from "../../netlist/builder.js";
import {
  combinationalInputs,
  constantValue,
  type Memory,
  type Mux,
  type Net,
  type Operation,
  type Register,
} from "../../netlist/cells.js";
import { fits, hull, only } from "../../netlist/range.js";
import { BIT, fixedType, type WordType } from "../../netlist/types.js";
import type { Value } from "../event/values.js";
import type { Logic } from "../numeric.js";

export interface Tracked {
  readonly value: Net;
  readonly unknown: Net;
}

export type Lookup = (net: Net) => Tracked;

interface TrackedClocking {
  readonly enable?: Tracked | undefined;
  readonly clear?: { readonly net: Tracked; readonly gated: boolean; readonly value: bigint };
  readonly initial: Value;
}

/** A longer list of constants is looked up in a ROM. */
const LONGEST_MUX = 4;
const STAMP = fixedType(false, 52);

export class TrackedBuilder {
  /** The registers and memories that hold nothing but the bits for unknown, or what they folded to. */
  readonly shadows = new Set<Net>();
  readonly low: Net;
  private readonly high: Net;
  private readonly clock: Net;

  constructor(readonly builder: ModuleBuilder) {
    this.clock = builder.input(BIT);
    this.low = builder.constant(0n, BIT);
    this.high = builder.constant(1n, BIT);
  }

  known(value: Net): Tracked {
    return { value, unknown: this.low };
  }

  constant(value: Value, type: WordType): Tracked {
    const unknown = value === undefined ? this.high : this.low;
    return { value: this.builder.constant(value ?? 0n, type), unknown };
  }

  /** The same value without casts that change no bit. Only a concatenation cares for types. */
  bare(net: Net): Net {
    const driver = this.builder.driver(net);
    const isCast = driver?.kind === "slice" && driver.offset === 0;
    return isCast && fits(driver.input.range, net.type) ? this.bare(driver.input) : net;
  }

  logic(cell: Logic, get: Lookup): Tracked {
    const { type } = cell.output;
    if (cell.kind === "mux") return this.mux(get(cell.select), cell.options.map(get), type);
    const value = this.compute(cell, (net) => get(net).value);
    const unknown = this.any(combinationalInputs(cell).map((net) => get(net).unknown));
    if (unknown === this.low || cell.kind !== "operation") return { value, unknown };
    return { value, unknown: this.unless(unknown, this.decided(cell, get)) };
  }

  mux(select: Tracked, options: readonly Tracked[], type: WordType): Tracked {
    const values = options.map((option) => option.value);
    const unknowns = options.map((option) => option.unknown);
    const unknown = this.any([select.unknown, this.choose(select.value, unknowns, BIT)]);
    return { value: this.choose(select.value, values, type), unknown };
  }

  register(input: Tracked, type: WordType, { enable, clear, initial }: TrackedClocking): Tracked {
    const controls = (value: bigint): Pick<Register, "enable" | "clear"> => ({
      enable: enable?.value,
      clear: clear && { kind: clear.gated ? "gated" : "sync", net: clear.net.value, value },
    });
    const others = hull([only(0n), only(initial ?? 0n), only(clear?.value ?? 0n)]);
    const roomy = fits(others, input.value.type)
      ? input.value
      : this.builder.cast(input.value, type);
    const value = this.holder(roomy, controls(clear?.value ?? 0n), initial ?? 0n);
    const isUnknown = this.unknownEdge({ enable, clear, initial });
    const startsUnknown = BigInt(initial === undefined);
    if (isUnknown === this.low) {
      const unknown = this.holder(input.unknown, controls(0n), startsUnknown);
      return { value, unknown: this.shadow(unknown) };
    }
    const [enabled, cleared] = [enable?.value ?? this.high, clear?.net.value ?? this.low];
    const loads = this.any([isUnknown, enabled, clear?.gated ? this.low : cleared]);
    const next = this.any([isUnknown, this.unless(input.unknown, cleared)]);
    return { value, unknown: this.shadow(this.holder(next, { enable: loads }, startsUnknown)) };
  }

  /**
   * A write to an unknown address spoils every word at once. So each word is stamped with the count
   * of such writes before it, and is known while that count stands.
   */
  memory(cell: Memory, words: readonly Value[], address: Tracked, get: Lookup): Tracked {
    const { builder, low } = this;
    const { depth, write } = cell;
    const [enable, target, data] = [write?.enable, write?.address, write?.data].map((net) =>
      net ? get(net) : this.known(low),
    ) as [Tracked, Tracked, Tracked];
    const plane = (contents: bigint[], type: WordType, writes: Net, word: Net): Net => {
      const port = { clock: this.clock, enable: writes, address: target.value, data: word };
      const memory = { depth, contents, address: address.value };
      return builder.memory(writes === low ? memory : { ...memory, write: port }, type);
    };
    const known = words.map((word) => word ?? 0n);
    const value = plane(known, cell.output.type, builder.cast(enable.value, BIT), data.value);

    const mayWrite = this.any([enable.unknown, builder.cast(enable.value, BIT)]);
    const spoils = this.both(mayWrite, target.unknown);
    const type = spoils === low ? BIT : STAMP;
    const count = spoils === low ? low : this.counter(spoils);
    const never = builder.constant(-1n, type);
    const isUnknown = this.any([enable.unknown, data.unknown]);
    const stamps = words.map((word) => (word === undefined ? never.range.min : 0n));
    const stamp = this.shadow(
      plane(stamps, type, mayWrite, builder.mux(isUnknown, [count, never], type)),
    );
    const stale =
      spoils === low ? stamp : this.unless(this.high, builder.operation("eq", stamp, count));
    return { value, unknown: this.any([address.unknown, stale]) };
  }

  private compute(cell: Exclude<Logic, Mux>, get: (net: Net) => Net): Net {
    const { builder } = this;
    const { type } = cell.output;
    if (cell.kind === "slice") return builder.slice(get(cell.input), cell.offset, type);
    if (cell.kind === "operation")
      return builder.operation(cell.operator, get(cell.a), get(cell.b), type);
    return builder.concat(
      cell.parts.map((part) => builder.cast(get(part), part.type)),
      type,
    );
  }

  private counter(step: Net): Net {
    const { builder } = this;
    const count = builder.wire(STAMP);
    const next = builder.operation("add", count, this.high, STAMP);
    builder.drive(count, this.shadow(this.holder(next, { enable: step }, 0n)));
    return count;
  }

  private shadow(net: Net): Net {
    if (constantValue(net) !== 0n) this.shadows.add(net);
    return net;
  }

  /** A register, or a constant if nothing can ever change it. */
  private holder(input: Net, controls: Pick<Register, "enable" | "clear">, initial: bigint): Net {
    const { enable, clear } = controls;
    const cleared = clear?.kind === "sync" && constantValue(clear.net) !== 0n;
    if (enable && constantValue(enable) === 0n && !cleared) {
      return this.builder.constant(initial, input.type);
    }
    return this.builder.register(input, { clock: this.clock, enable, clear, initial });
  }

  private choose(select: Net, options: readonly Net[], type: WordType): Net {
    const depth = Number(select.range.max) + 1;
    const isTable =
      options.length > LONGEST_MUX &&
      depth <= 2 * options.length &&
      options.every((option) => constantValue(option) !== undefined);
    if (!isTable) return this.builder.mux(select, options, type);
    const words = options.map((option) => this.builder.cast(option, type).range.min);
    const contents = Array.from(
      { length: depth },
      (_, index) => words[index] ?? words.at(-1) ?? 0n,
    );
    return this.builder.memory({ depth, contents, address: select }, type);
  }

  /** High when an unknown enable or clear leaves it open what an edge does. */
  private unknownEdge({ enable = this.known(this.high), clear }: TrackedClocking): Net {
    if (!clear) return enable.unknown;
    const { value, unknown } = clear.net;
    return clear.gated
      ? this.any([enable.unknown, this.both(enable.value, unknown)])
      : this.any([unknown, this.unless(enable.unknown, value)]);
  }

  /** High when a known operand of an AND or an OR fixes every bit of the result. */
  private decided({ operator, a, b, output: { type } }: Operation, get: Lookup): Net {
    if (operator !== "and" && operator !== "or") return this.low;
    const { builder } = this;
    const dominant = builder.constant(operator === "and" ? 0n : -1n, type);
    return this.any(
      [get(a), get(b)].map(({ value, unknown }) =>
        this.unless(builder.operation("eq", builder.cast(value, type), dominant), unknown),
      ),
    );
  }

  private any(bits: readonly Net[]): Net {
    return bits.reduce((some, bit) =>
      bit === this.low ? some : this.builder.operation("or", some, bit, BIT),
    );
  }

  private both(a: Net, b: Net): Net {
    return a === this.low || b === this.low ? this.low : this.builder.operation("and", a, b, BIT);
  }

  private unless(bit: Net, veto: Net): Net {
    if (bit === this.low || veto === this.low) return bit;
    return this.both(bit, this.builder.operation("xor", veto, this.high, BIT));
  }
}
