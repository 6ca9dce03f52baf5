import { Complex } from "complex.js";
import { times } from "../../support/lists.js";
import { fromDecibels } from "../frequency-response.js";

/** A pole and its nearest zero. Unless the pole is real, each stands for its conjugate too. */
export interface Resonance {
  readonly pole: Complex;
  /** The zero lies at j times this, which may be infinite. */
  readonly zero: number;
}

/** An analogue lowpass with its cutoff at 1 radian per second. */
export interface Prototype {
  /** The most damped comes first. */
  readonly resonances: readonly Resonance[];
  readonly gainAtZero: number;
}

/** Poles spread over half an ellipse, by their angle from the negative real axis. */
function onEllipse(
  order: number,
  width: number,
  height: number,
): (Resonance & { angle: number })[] {
  return times(Math.ceil(order / 2), (k) => {
    const angle = (Math.PI * (2 * k + 1 - (order % 2))) / (2 * order);
    const pole = new Complex(-width * Math.cos(angle), height * Math.sin(angle));
    return { pole, zero: Infinity, angle };
  });
}

function chebyshevEllipse(order: number, epsilon: number): ReturnType<typeof onEllipse> {
  const spread = Math.asinh(1 / epsilon) / order;
  return onEllipse(order, Math.sinh(spread), Math.cosh(spread));
}

const epsilonOf = (decibels: number): number => Math.sqrt(Math.expm1((decibels * Math.LN10) / 10));

export function butterworthPrototype(order: number): Prototype {
  return { resonances: onEllipse(order, 1, 1), gainAtZero: 1 };
}

export function chebyshev1Prototype(order: number, ripple: number): Prototype {
  const gainAtZero = order % 2 === 0 ? fromDecibels(-ripple) : 1;
  return { resonances: chebyshevEllipse(order, epsilonOf(ripple)), gainAtZero };
}

export function chebyshev2Prototype(order: number, attenuation: number): Prototype {
  const resonances = chebyshevEllipse(order, 1 / epsilonOf(attenuation)).map(({ pole, angle }) => ({
    pole: pole.inverse().conjugate(),
    zero: 1 / Math.sin(angle),
  }));
  return { resonances, gainAtZero: 1 };
}
