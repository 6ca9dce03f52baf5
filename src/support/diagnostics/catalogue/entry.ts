/** An error stops the build, a warning doubts the design, and advice offers a cheaper one. */
export type Severity = "error" | "warning" | "advice";

export interface Entry {
  readonly severity: Severity;
  /** One sentence for the manual. The diagnostic's own message gives the particulars. */
  readonly meaning: string;
}

export const error = (meaning: string): Entry => ({ severity: "error", meaning });
export const warning = (meaning: string): Entry => ({ severity: "warning", meaning });
export const advice = (meaning: string): Entry => ({ severity: "advice", meaning });
