export const ENGINES = ["compiled", "event"] as const;
export type Engine = (typeof ENGINES)[number];
