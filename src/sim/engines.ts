export const ENGINES = ["compiled", "event"] as const;
/** One of Tapline's simulators. */
export type Engine = (typeof ENGINES)[number];
