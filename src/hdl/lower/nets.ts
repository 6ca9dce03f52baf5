import { inputsOf, type Net } from "../../netlist/cells.js";
import { portsOf, type Module } from "../../netlist/netlist.js";
import { typeName, type WordType } from "../../netlist/types.js";
import { present } from "../../support/invariant.js";
import type { SourceLocation } from "../../support/location.js";
import { placeOf } from "../comments.js";
import type { Namespace } from "../names.js";
import type {
  Expression,
  Loadable,
  Product,
  Selection,
  Signal,
  SignalType,
  Table,
  Value,
  Wire,
} from "../tree.js";
import { isExpression, isWiring, sizeOf, whole, window } from "./expressions.js";
import { suggestNames } from "./suggestions.js";

/** The largest expressions that are written where they are read: once, and many times. */
const INLINE_SIZE = { once: 6, often: 2 };

/** Verilator refuses a wider signed product. */
export const WIDEST_SIGNED_PRODUCT = 512;

export function signalType({ signed, width }: WordType): SignalType {
  if (width === 1) return "bit";
  return signed ? "signed" : "unsigned";
}

/** The value of each net of one module. A net gets a wire only if it needs or deserves one. */
export class Nets {
  readonly wires: Wire[] = [];
  private readonly values = new Map<Net, Value>();
  private readonly reads = new Map<Net, number>();
  private readonly chosen = new Map<Net, string>();
  private readonly suggest: (net: Net) => string;
  private readonly outputNames: ReadonlySet<string>;
  private readonly ownPlace: string | undefined;

  constructor(
    module: Module,
    readonly namespace: Namespace,
  ) {
    const outputs = portsOf(module, "output");
    this.outputNames = new Set(outputs.map(({ name }) => name));
    this.suggest = suggestNames(module);
    this.ownPlace = module.location && placeOf(module.location);
    for (const net of [...module.cells.flatMap(inputsOf), ...outputs.map((port) => port.net)]) {
      this.reads.set(net, (this.reads.get(net) ?? 0) + 1);
    }
    const inputs = new Set(portsOf(module, "input").map((port) => port.net));
    for (const [net, name] of module.names) {
      if (inputs.has(net) || this.outputNames.has(name)) continue;
      this.chosen.set(net, namespace.claim(name));
    }
  }

  /** Makes `net` the value of a signal that something else drives. */
  bind(net: Net, signal: Signal): void {
    this.values.set(net, whole(signal));
  }

  /** A new signal for `net`, with a note of its type and line if the user named it. */
  declare(net: Net, location?: SourceLocation, type = signalType(net.type)): Signal {
    const chosen = this.chosen.get(net);
    const wanted = this.suggest(net);
    // VHDL-93 cannot read an output, so what drives one needs a name of its own.
    const name =
      chosen ?? this.namespace.claim(this.outputNames.has(wanted) ? `${wanted}_i` : wanted);
    const place = chosen && this.placeOf(location);
    const scaled = net.type.fraction !== 0 || net.type.kind === "float32";
    const comment = place
      ? `${typeName(net.type)}, ${place}`
      : scaled
        ? typeName(net.type)
        : undefined;
    const signal = { name, type, width: net.type.width, comment };
    this.bind(net, signal);
    return signal;
  }

  /** A cell's line, unless the module's heading has given it already. */
  placeOf(location: SourceLocation | undefined): string | undefined {
    const place = location && placeOf(location);
    return place === this.ownPlace ? undefined : place;
  }

  nameFor(net: Net): string {
    return this.chosen.get(net) ?? this.suggest(net);
  }

  define(net: Net, value: Value, location: SourceLocation | undefined): void {
    const fitsInline =
      this.reads.get(net) === 1
        ? value.kind !== "table" && (!isExpression(value) || sizeOf(value) <= INLINE_SIZE.once)
        : isWiring(value) && sizeOf(value) <= INLINE_SIZE.often;
    const isNamed = this.chosen.has(net) && value.kind !== "literal";
    if (fitsInline && !isNamed) this.values.set(net, value);
    else this.wires.push({ signal: this.declare(net, location), value, inLogic: false });
  }

  /** Writes `value` where `net` is read, even if the user named it. */
  inline(net: Net, value: Value): void {
    this.values.set(net, value);
  }

  /** `multstyle` reaches only a product that is assigned as it is, so that gets a wire of its own. */
  defineProduct(net: Net, product: Product, location: SourceLocation | undefined): void {
    const { signed, a, b } = product;
    const [type, width] = [signed ? "signed" : "unsigned", a.width + b.width] as const;
    const isWhole = width === product.width && type === signalType(net.type);
    if (isWhole || (signed && width > WIDEST_SIGNED_PRODUCT)) {
      this.wires.push({ signal: this.declare(net, location), value: product, inLogic: true });
      return;
    }
    const signal = { name: this.namespace.claim(`${this.nameFor(net)}_full`), type, width };
    this.wires.push({ signal, value: { ...product, width }, inLogic: true });
    this.define(net, window(whole(signal), signed, 0, product.width), location);
  }

  /** For an output port. */
  value(net: Net): Exclude<Value, Table> {
    const value = present(this.values.get(net));
    return value.kind === "table" ? this.named(net) : value;
  }

  loadable(net: Net): Loadable {
    const value = this.value(net);
    return value.kind === "choice" ? this.named(net) : value;
  }

  expression(net: Net): Expression {
    const value = this.value(net);
    return isExpression(value) ? value : this.named(net);
  }

  wiring(net: Net): Expression {
    const value = this.value(net);
    return isWiring(value) ? value : this.named(net);
  }

  selection(net: Net): Selection {
    const value = this.value(net);
    return value.kind === "selection" ? value : this.named(net);
  }

  signal(net: Net): Signal {
    const { signal, width } = this.selection(net);
    return width === signal.width ? signal : this.named(net).signal;
  }

  /** `width` bits of the net's stored integer, from `offset` up. */
  bits(net: Net, width: number, offset = 0): Expression {
    const { signed, width: own } = net.type;
    const needsWiring = offset > 0 || (signed && width + offset > own);
    return window(needsWiring ? this.wiring(net) : this.expression(net), signed, offset, width);
  }

  /** A wire that is no net's own. */
  addWire(wanted: string, type: SignalType, value: Value): Selection {
    const signal = { name: this.namespace.claim(wanted), type, width: value.width };
    this.wires.push({ signal, value, inLogic: false });
    return whole(signal);
  }

  private named(net: Net): Selection {
    const value = present(this.values.get(net));
    const signal = this.declare(net);
    this.wires.push({ signal, value, inLogic: false });
    return whole(signal);
  }
}
