import { bestOf, mapValues, sumOf } from "../support/lists.js";
import {
  controlsSuffice,
  type BlockRegisters,
  type PipelineRegister,
} from "./pipeline-register.js";
import { absorbFromEach, absorbRegister, delayed, type Absorbed, type Value } from "./value.js";
import type { Wiring } from "./wiring.js";

/** Pins of a block that are registered together or not at all, such as a pre-adder's y and z. */
export interface PinGroup {
  /** The selector parameters of their input registers. */
  readonly registers: readonly string[];
  readonly pins: readonly (readonly [name: string, value: Value])[];
}

export function singlePin(pin: string, register: string, value: Value): PinGroup {
  return { registers: [register], pins: [[pin, value]] };
}

export function valuesOf(pinGroups: readonly PinGroup[]): Value[] {
  return pinGroups.flatMap((pinGroup) => pinGroup.pins.map(([, value]) => value));
}

export function delayedGroups(
  pinGroups: readonly PinGroup[],
  stages: readonly PipelineRegister[],
): PinGroup[] {
  return pinGroups.map((pinGroup) => ({
    ...pinGroup,
    pins: pinGroup.pins.map(([name, value]) => [name, delayed(value, stages)]),
  }));
}

export function absorbFromGroup(
  wiring: Wiring,
  pinGroup: PinGroup,
): Absorbed<PinGroup> | undefined {
  const absorbed = absorbFromEach(pinGroup.pins, ([name, value]) => {
    const one = absorbRegister(wiring, value);
    return one && { stage: one.stage, earlier: [name, one.earlier] as const };
  });
  return absorbed && { stage: absorbed.stage, earlier: { ...pinGroup, pins: absorbed.earlier } };
}

export function absorbFromGroups(
  wiring: Wiring,
  pinGroups: readonly PinGroup[],
): Absorbed<PinGroup[]> | undefined {
  return absorbFromEach(pinGroups, (pinGroup) => absorbFromGroup(wiring, pinGroup));
}

/** Which registers a block holds, and what its pins then need. */
export interface RegisterAssignment extends BlockRegisters {
  readonly pinGroups: readonly PinGroup[];
}

/** Moves the stage that all pin groups end with into each of the registers `names`, latest first. */
export function withLater(
  wiring: Wiring,
  assignment: RegisterAssignment,
  names: readonly string[],
): RegisterAssignment | undefined {
  const [name, ...others] = names;
  if (name === undefined) return assignment;
  const absorbed = absorbFromGroups(wiring, assignment.pinGroups);
  if (!absorbed) return undefined;
  const next = {
    ...assignment,
    pinGroups: absorbed.earlier,
    later: { ...assignment.later, [name]: absorbed.stage },
  };
  return controlsSuffice(next) ? withLater(wiring, next, others) : undefined;
}

/** Gives an input register to as many pin groups as the block's control pins allow. */
export function withInputs(wiring: Wiring, assignment: RegisterAssignment): RegisterAssignment {
  const absorbed = assignment.pinGroups.map((pinGroup) => absorbFromGroup(wiring, pinGroup));
  const banks = new Set(absorbed.flatMap((one) => one?.stage.bank ?? []));
  const choices = [...banks].map((bank) =>
    absorbed.reduce((best: RegisterAssignment, one, index) => {
      if (one?.stage.bank !== bank) return best;
      const added = Object.fromEntries(one.earlier.registers.map((name) => [name, one.stage]));
      const input = { ...best.input, ...added };
      const next = { ...best, input, pinGroups: best.pinGroups.with(index, one.earlier) };
      return controlsSuffice(next) ? next : best;
    }, assignment),
  );
  return bestOf([assignment, ...choices], (choice) => [registeredShare(choice)]) ?? assignment;
}

export function isRegistered({ input }: RegisterAssignment, pinGroup: PinGroup): boolean {
  return pinGroup.registers.every((name) => name in input);
}

/** The share of the pin groups that have an input register, from 0 to 1. */
export function registeredShare(assignment: RegisterAssignment): number {
  return (
    sumOf(assignment.pinGroups, (pinGroup) => Number(isRegistered(assignment, pinGroup))) /
    assignment.pinGroups.length
  );
}

/** How good an assignment is: the stages that it holds, less a little for those that it must rebuild. */
export function score(assignment: RegisterAssignment): number {
  const values = valuesOf(assignment.pinGroups);
  const rebuilt = sumOf(values, (value) => value.moved.length) / values.length;
  return Object.keys(assignment.later).length + registeredShare(assignment) - rebuilt / 4;
}

/** What each pin of `pinGroups` needs, by way of `make`. */
export function pinsOf<T>(
  pinGroups: readonly PinGroup[],
  make: (value: Value) => T,
): Record<string, T> {
  return mapValues(Object.fromEntries(pinGroups.flatMap((pinGroup) => pinGroup.pins)), make);
}

/** How many stages, up to `limit`, all of `pinGroups` end with. */
export function commonStages(
  wiring: Wiring,
  pinGroups: readonly PinGroup[],
  limit: number,
): number {
  const absorbed = limit > 0 ? absorbFromGroups(wiring, pinGroups) : undefined;
  return absorbed ? 1 + commonStages(wiring, absorbed.earlier, limit - 1) : 0;
}
