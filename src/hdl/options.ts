export const LANGUAGES = ["verilog", "vhdl"] as const;
/** The languages that Tapline emits. */
export type Language = (typeof LANGUAGES)[number];

export const TARGETS = ["stratix10", "generic"] as const;
/** `stratix10` instantiates DSP blocks, and `generic` is plain RTL. */
export type Target = (typeof TARGETS)[number];

/** The options of `emitHdl`. */
export interface HdlOptions {
  /** `verilog` unless given. */
  readonly language?: Language | undefined;
  /** `stratix10` unless given. `generic` has plain logic in place of every DSP block. */
  readonly target?: Target | undefined;
}
