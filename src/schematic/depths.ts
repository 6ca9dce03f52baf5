/** How far a drawing opens the design. */
export const DEPTHS = ["stages", "blocks", "inside"] as const;
