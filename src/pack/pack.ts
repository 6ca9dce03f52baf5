import type { Netlist } from "../netlist/netlist.js";

export function pack(netlist: Netlist): Netlist {
  return netlist;
}
