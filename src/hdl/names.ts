import type { Module, Netlist } from "../netlist/netlist.js";
import { isReserved, isReservedInPorts } from "./reserved.js";

/** Verilator shortens longer names, and a module's name must also fit a file's. */
const LONGEST = 100;
/** The top's name must leave room for the suffixes of the modules that are named after it. */
const LONGEST_TOP = 80;

/** The nearest identifier that Verilog, SystemVerilog and VHDL all accept. */
function legalize(wanted: string, longest = LONGEST): string {
  const plain = wanted
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .replace(/[^A-Za-z0-9]+/g, "_")
    .slice(0, longest)
    .replace(/^_|_$/g, "");
  if (plain === "") return "unnamed";
  if (/^\d/.test(plain)) return `n${plain}`;
  return isReserved(plain) ? `${plain}_x` : plain;
}

/** Hands out legal names that differ even when case is ignored. */
export class Namespace {
  private readonly taken: Set<string>;
  private readonly suffixes = new Map<string, number>();

  constructor(taken: readonly string[] = []) {
    this.taken = new Set(taken.map((name) => name.toLowerCase()));
  }

  has(wanted: string): boolean {
    return this.taken.has(legalize(wanted).toLowerCase());
  }

  claim(wanted: string): string {
    const stem = legalize(wanted);
    const key = stem.toLowerCase();
    let name = stem;
    let suffix = this.suffixes.get(key) ?? 1;
    while (this.taken.has(name.toLowerCase())) name = `${stem}_${++suffix}`;
    if (suffix > 1) this.suffixes.set(key, suffix);
    this.taken.add(name.toLowerCase());
    return name;
  }
}

/** The name of the top module, which is also the stem of its files. */
export function topName(netlist: Pick<Netlist, "name">): string {
  return legalize(netlist.name, LONGEST_TOP);
}

/** The name of the module that Quartus compiles: the bus wrapper's, or else the design's. */
export function outermostName(netlist: Netlist): string {
  // The wrapper that replaces a FIR II core must have that core's name.
  return netlist.wrapper && netlist.bus !== "fir-ii"
    ? `${topName(netlist)}_${netlist.wrapper.name}`
    : topName(netlist);
}

/**
 * Each port's name in the module called `moduleName`. Those that are legal as they stand get first
 * choice. Verilator refuses a port with exactly the name of its module.
 */
export function portNames({ ports }: Module, moduleName: string): Map<string, string> {
  const namespace = new Namespace();
  const spell = (wanted: string): string => {
    const name = legalize(wanted);
    return name === moduleName || isReservedInPorts(name) ? `${name}_x` : name;
  };
  const kept = new Set<string>();
  for (const { name } of ports) {
    if (spell(name) === name && !namespace.has(name)) kept.add(namespace.claim(name));
  }
  return new Map(
    ports.map(({ name }) => [name, kept.has(name) ? name : namespace.claim(spell(name))]),
  );
}
