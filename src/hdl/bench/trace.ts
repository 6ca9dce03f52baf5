/** Stored integers or bit patterns, by the netlist's port names. */
export type PortValues<Value = bigint> = Readonly<Record<string, Value>>;

/** What drives one clock cycle: the inputs are applied, and then the clocks rise. */
export interface Drive {
  /** An input that is not listed keeps its value. It starts idle: enables 1, all else 0. */
  readonly inputs: PortValues;
  /** The bits of each clock port that pulse. Those of a port that is not listed all do. */
  readonly clocks?: PortValues | undefined;
  /** How many more cycles follow with the same inputs, and in a trace with the same outputs. */
  readonly repeats?: number | undefined;
}

export interface Cycle extends Drive {
  /** Sampled just before the clocks rise. One that is absent or `undefined` is not compared. */
  readonly outputs: PortValues<bigint | undefined>;
}

export type Trace = readonly Cycle[];

export function cyclesOf(trace: Trace): number {
  return trace.reduce((cycles, { repeats = 0 }) => cycles + 1 + repeats, 0);
}
