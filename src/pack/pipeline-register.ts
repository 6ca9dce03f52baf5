import type { Net, Register } from "../netlist/cells.js";
import type { Copier } from "../netlist/rewrite.js";
import { CONTROL_BUSES, SELECTORS, type ClearType, type Selector } from "../stratix10/registers.js";
import { at } from "../support/invariant.js";
import { mapValues } from "../support/lists.js";

/**
 * One clock of delay that a DSP block can provide. It clears to zero if at all, so it commutes
 * with sums, products and bit selections: a stage may be moved across them, in either direction.
 */
export interface PipelineRegister {
  readonly register: Register;
  /** Stages with the same clock and enable pins share a selector. */
  readonly selector: string;
  readonly clearType: ClearType;
  /** Stages may share a clear pin if this is equal. */
  readonly bank: string;
  /** Stages with the same key load, hold and clear on the same clocks. */
  readonly key: string;
}

/** Why no block can hold `register`, as a cause and a cure. */
export function whyNotPackable(register: Register): readonly [string, string] | undefined {
  if (register.initial !== undefined)
    return [
      "has a power-up value, which a DSP block cannot give it",
      'Reset it instead, or give an arithmetic core power_up: "unknown".',
    ];
  if (register.clear && register.clear.value !== 0n)
    return ["resets to a value other than 0, which a DSP block cannot do", "Reset it to 0."];
  if (register.crossing)
    return ["crosses between clocks", "Follow it with a register on the multiplier's clock."];
  return undefined;
}

/** A block's `ena` outranks its `sclr`, so a clear that ignores the enable must raise `ena` too. */
function clearThatEnables({ clear, enable }: Register): Net | undefined {
  return clear?.kind === "sync" && enable ? clear.net : undefined;
}

export function asPipelineRegister(register: Register): PipelineRegister | undefined {
  if (register.preserve || whyNotPackable(register)) return undefined;
  const { clock, enable, clear } = register;
  const selector = [clock.id, enable?.id, clearThatEnables(register)?.id].join();
  const clearType = !clear ? "none" : clear.kind === "async" ? "aclr" : "sclr";
  const bank = [clearType, clear?.net.id].join();
  return { register, selector, clearType, bank, key: `${selector} ${bank}` };
}

/** A block's registers in use, by the names of their selector parameters. */
export interface BlockRegisters {
  /** Those that `clr[0]` clears. */
  readonly input: Readonly<Record<string, PipelineRegister>>;
  /** The pipeline and output registers, which `clr[1]` clears. */
  readonly later: Readonly<Record<string, PipelineRegister>>;
}

function countDistinct(values: readonly unknown[]): number {
  return new Set(values).size;
}

/** Whether one block has the clock, enable and clear pins for all of `registers`. */
export function controlsSuffice(registers: BlockRegisters): boolean {
  const banks = [Object.values(registers.input), Object.values(registers.later)];
  const stages = banks.flat();
  const clearTypes = stages.map((stage) => stage.clearType).filter((type) => type !== "none");
  return (
    banks.every((bank) => countDistinct(bank.map((stage) => stage.bank)) <= 1) &&
    countDistinct(clearTypes) <= 1 &&
    countDistinct(stages.map((stage) => stage.selector)) <= CONTROL_BUSES.clk
  );
}

interface Controls {
  readonly parameters: Readonly<Record<string, Selector | ClearType>>;
  readonly pins: Readonly<Record<string, Net | undefined>>;
}

/** The selectors, the clear type and the control pins that make a block's registers. */
export function controlsOf(copier: Copier, { input, later }: BlockRegisters): Controls {
  const pins: Record<string, Net | undefined> = {};
  const selectors = new Map<string, Selector>();
  const select = ({ register, selector }: PipelineRegister): Selector => {
    const known = selectors.get(selector);
    if (known) return known;
    const index = at(SELECTORS, selectors.size + 1);
    const enable = register.enable && copier.get(register.enable);
    const clear = clearThatEnables(register);
    pins[`clk${index}`] = copier.get(register.clock);
    pins[`ena${index}`] =
      enable && clear ? copier.builder.operation("or", enable, copier.get(clear)) : enable;
    selectors.set(selector, index);
    return index;
  };
  const parameters: Record<string, Selector | ClearType> = {
    clear_type: "none",
    ...mapValues({ ...input, ...later }, select),
  };
  [input, later].forEach((bank, index) => {
    const [stage] = Object.values(bank);
    if (!stage?.register.clear) return;
    pins[`clr${index}`] = copier.get(stage.register.clear.net);
    parameters.clear_type = stage.clearType;
  });
  return { parameters, pins };
}

/** `net` through fabric registers like `stages`, which are listed latest first. */
export function delayInFabric(copier: Copier, net: Net, stages: readonly PipelineRegister[]): Net {
  return stages.reduceRight((input, { register: { clock, enable, clear } }) => {
    return copier.builder.register(input, {
      clock: copier.get(clock),
      enable: enable && copier.get(enable),
      clear: clear && { ...clear, net: copier.get(clear.net) },
    });
  }, net);
}
