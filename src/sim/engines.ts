/** The engines that simulate the netlist, clock by clock. */
export const CLOCKED_ENGINES = ["compiled", "event"] as const;
export type ClockedEngine = (typeof CLOCKED_ENGINES)[number];
export const ENGINES = [...CLOCKED_ENGINES, "model"] as const;
/** One of Tapline's simulators. */
export type Engine = (typeof ENGINES)[number];
