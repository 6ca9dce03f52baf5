export const LANGUAGES = ["verilog", "vhdl"] as const;
export type Language = (typeof LANGUAGES)[number];

export const TARGETS = ["stratix10", "generic"] as const;
export type Target = (typeof TARGETS)[number];

export interface HdlOptions {
  /** `verilog` unless given. */
  readonly language?: Language | undefined;
  /** `stratix10` unless given. `generic` has plain logic in place of every DSP block. */
  readonly target?: Target | undefined;
}
