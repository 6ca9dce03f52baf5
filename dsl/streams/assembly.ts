import type { PackingOptions } from "../../src/netlist/netlist.js";
import type { ReloadPort, StreamInterface } from "../../src/netlist/stream.js";
import type { WordType } from "../../src/netlist/types.js";
import { mapValues } from "../../src/support/lists.js";
import type { Signals } from "../instance.js";
import type { Scope } from "../scope.js";
import type { Signal } from "../signal.js";
import type { Stream } from "./stream.js";

/** A stream in the top module, with what it has been through since the design's input. */
export type Link = Stream<WordType> &
  Pick<StreamInterface, "rateChanges" | "latency" | "drain" | "needsPadding">;

const STREAM_PORTS = [
  "clk",
  "rst",
  "in_valid",
  "in_ready",
  "in_data",
  "out_valid",
  "out_ready",
  "out_data",
];

/** A design's top module while its stages are being added. */
export class Assembly {
  readonly controls = new Map<string, Signal<WordType>>();
  readonly reloads: ReloadPort[] = [];

  constructor(
    readonly m: Scope,
    readonly packing: PackingOptions,
  ) {}

  /**
   * Makes a top-level port for each of a stage's controls. The first stage to ask for a name has
   * it, and later ones add `_2`, `_3`, so that appending a stage renames no port.
   */
  expose(controls: Signals, prefix: string): { names: Record<string, string>; ports: Signals } {
    const taken = (name: string): boolean => this.controls.has(name) || STREAM_PORTS.includes(name);
    const spelt = (name: string, nth: number): string =>
      `${prefix}${name}${nth === 1 ? "" : `_${nth}`}`;
    let nth = 1;
    while (Object.keys(controls).some((name) => taken(spelt(name, nth)))) nth++;
    return {
      names: mapValues(controls, (_, name) => spelt(name, nth)),
      ports: mapValues(controls, ({ type }, name) => {
        const port = this.m.input(type);
        this.controls.set(spelt(name, nth), port);
        return port;
      }),
    };
  }
}
