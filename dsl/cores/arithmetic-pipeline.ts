import { mapValues } from "../../src/support/lists.js";
import type { Scope } from "../scope.js";
import type { RegisterOptions, Signal } from "../signal.js";
import { uint } from "../types.js";

export interface PipelineRequest {
  readonly latency: number;
  /** The name of the enable port, if there is one. */
  readonly enable: string | undefined;
  /** Without one the core has both ports. */
  readonly clearType: "NONE" | "ACLR" | "SCLR" | undefined;
  readonly zeroAtPowerUp: boolean;
}

/** The registers of a core whose stages all share a clock, an enable and the clears. */
export interface CorePipeline {
  readonly ports: Readonly<Record<string, Signal>>;
  /** An operand, after the first register if there are two or more. */
  readonly before: (operand: Signal) => Signal;
  /** How many registers that leaves. */
  readonly remaining: number;
  readonly delay: (signal: Signal, clocks: number) => Signal;
  /** A result, made zero while the pipeline is empty for a reason that its registers do not know. */
  readonly masked: (result: Signal) => Signal;
}

export function zeroWhile(m: Scope, empty: Signal, value: Signal): Signal {
  return m.mux(empty, m.constant(0, value.type), value);
}

/**
 * A DSP block's registers have one clear and no power-up value. So the data goes through registers
 * that a block can hold, and a one-bit shadow of them tracks power-up and the second clear. The
 * shadow folds away where it has nothing to track.
 */
export function corePipeline(m: Scope, request: PipelineRequest): CorePipeline {
  const { latency, clearType, zeroAtPowerUp } = request;
  const clock = latency > 0 ? m.clock() : undefined;
  const enable = request.enable === undefined ? undefined : m.enable();
  const aclr = (clearType ?? "ACLR") === "ACLR" ? m.reset() : undefined;
  const sclr = (clearType ?? "SCLR") === "SCLR" ? m.reset() : undefined;
  const clocking: RegisterOptions = {
    ...(clock && { clock }),
    enable,
    reset: aclr ?? sclr ?? false,
    resetKind: aclr ? "async" : "gated",
  };
  let empty = m.constant(0, uint(1));
  for (let stage = 0; stage < latency; stage++) {
    const next = aclr && sclr ? empty.or(sclr) : empty;
    empty = next.reg({ ...clocking, initial: zeroAtPowerUp ? 1 : undefined });
  }
  const first = Number(latency > 1);
  const ports = { clock, [request.enable ?? ""]: enable, aclr, sclr };
  return {
    ports: mapValues(ports, (port) => port),
    before: (operand) => operand.delay(first, clocking),
    remaining: latency - first,
    delay: (signal, clocks) => signal.delay(clocks, clocking),
    masked: (result) => zeroWhile(m, empty.named("empty"), result),
  };
}
