import { ModuleBuilder } from "../netlist/builder.js";
import type { Net } from "../netlist/cells.js";
import type { Module, Port } from "../netlist/netlist.js";
import { narrowestType } from "../netlist/range.js";
import type { StreamRole } from "../netlist/stream-ports.js";
import { BIT } from "../netlist/types.js";
import type { Bus } from "./ports.js";

/** A wrapper while it is being built: its ports, its clock and reset, and its small logic. */
export class WrapperModule {
  readonly builder: ModuleBuilder;
  readonly clock: Net;
  readonly resetLow: Net;
  readonly reset: Net;
  private readonly ports: Port[] = [];

  constructor(
    protected readonly bus: Bus,
    private readonly core: Module,
  ) {
    this.builder = new ModuleBuilder(() => core.location);
    this.clock = this.input(bus.clock, BIT, "clock");
    this.resetLow = this.input(bus.reset, BIT, "resetLow");
    this.reset = this.builder.name(this.not(this.resetLow), "rst");
  }

  input(name: string, type: Net["type"], role: Port["role"], more: Partial<Port> = {}): Net {
    const net = this.builder.input(type);
    this.ports.push({ name, direction: "input", net, role, ...more });
    return net;
  }

  output(name: string, net: Net, stream?: StreamRole): void {
    this.ports.push({ name, direction: "output", net, role: "data", stream });
  }

  constant(value: number): Net {
    return this.builder.constant(BigInt(value));
  }

  and(a: Net, b: Net | undefined): Net {
    return b ? this.builder.operation("and", a, b) : a;
  }

  or(a: Net, b: Net): Net {
    return this.builder.operation("or", a, b);
  }

  not(bit: Net): Net {
    return this.builder.operation("xor", bit, this.constant(1));
  }

  equal(a: Net, b: Net | number): Net {
    return this.builder.operation("eq", a, typeof b === "number" ? this.constant(b) : b);
  }

  /** A register that the reset sets to `start`. */
  state(name: string, next: Net, enable?: Net, start = 0): Net {
    const clear = { kind: "sync", net: this.reset, value: BigInt(start) } as const;
    return this.builder.name(
      this.builder.register(next, { clock: this.clock, enable, clear }),
      name,
    );
  }

  /** Counts from 0 to `modulus - 1` and round again, one step on each clock that `step` is high. */
  counter(name: string, modulus: number, step: Net): Record<"value" | "next" | "last", Net> {
    const { builder } = this;
    const range = { min: 0n, max: BigInt(modulus - 1) };
    const type = narrowestType(range);
    const zero = builder.constant(0n, type);
    if (modulus === 1) return { value: zero, next: zero, last: this.constant(1) };
    const value = builder.wire(type, range);
    const last = this.equal(value, modulus - 1);
    const more = builder.operation("add", value, this.constant(1), type);
    const next = modulus === 2 ** type.width ? more : builder.mux(last, [more, zero]);
    builder.drive(value, this.state(name, next, step));
    return { value, next, last };
  }

  finish(): Module {
    const ports = this.ports.toSorted((a, b) => a.direction.localeCompare(b.direction));
    return this.builder.finish({ name: this.bus.suffix, location: this.core.location, ports });
  }
}
