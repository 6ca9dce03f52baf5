import { DEVICES, FABRIC, type Device } from "../stratix10/devices.js";
import { problem, type Diagnostic } from "../support/diagnostics/diagnostic.js";
import type { SourceLocation } from "../support/location.js";
import { grouped } from "../support/text.js";
import type { Resources } from "./resources.js";

export const RESOURCE_NAMES: Readonly<Record<keyof Resources, string>> = {
  dspBlocks: "DSP blocks",
  alms: "ALMs",
  registers: "registers",
  mlabs: "MLABs",
  m20ks: "M20Ks",
};

export const RESOURCES = Object.keys(RESOURCE_NAMES) as (keyof Resources)[];

/** How much of a resource a device has, or `null` if no figure is published. */
export function available(device: Device, resource: keyof Resources): number | null {
  if (resource !== "registers") return device[resource] ?? null;
  return device.alms === undefined ? null : device.alms * FABRIC.registersPerAlm;
}

/** A resource of which a device has too little. */
export interface Shortfall {
  /** Which one. */
  readonly resource: keyof Resources;
  /** How much the design takes. */
  readonly needed: number;
  /** How much the device has. */
  readonly available: number;
}

export function shortfalls(
  needs: Resources,
  limitOf: (resource: keyof Resources) => number | null,
): Shortfall[] {
  return RESOURCES.flatMap((resource) => {
    const limit = limitOf(resource);
    return limit !== null && needs[resource] > limit
      ? { resource, needed: needs[resource], available: limit }
      : [];
  });
}

/** How a design fits one product line. */
export interface DeviceFit {
  /** Such as "GX 2800". */
  readonly line: string;
  /** Whether the line has enough of every resource. */
  readonly fits: boolean;
  /** The share of each resource that the design takes, where 1 is all of it. */
  readonly share: Readonly<Record<keyof Resources, number | null>>;
}

export function fitEachDevice(needs: Resources): DeviceFit[] {
  return DEVICES.map((device) => {
    const shares = RESOURCES.map((resource) => {
      const limit = available(device, resource);
      return [resource, limit && needs[resource] / limit];
    });
    return {
      line: device.line,
      fits: shortfalls(needs, (resource) => available(device, resource)).length === 0,
      share: Object.fromEntries(shares) as DeviceFit["share"],
    };
  });
}

/** A line whose ALM count is not published is never recommended. */
export function smallestDevice(fits: readonly DeviceFit[]): string | null {
  const fitting = DEVICES.filter(({ alms }, index) => alms !== undefined && fits[index]?.fits);
  return fitting.toSorted((a, b) => a.dspBlocks - b.dspBlocks)[0]?.line ?? null;
}

export function describeShortfall(
  { resource, needed, available: limit }: Shortfall,
  holder: string,
): string {
  const about = resource === "dspBlocks" ? "" : "an estimated ";

  return `The design needs ${about}${grouped(needed)} ${RESOURCE_NAMES[resource]}, ${grouped(needed - limit)} more than the ${grouped(limit)} of ${holder}.`;
}

export function misfits(
  {
    device,
    shortfalls: missing,
    smallestDevice: smallest,
  }: { device: string; shortfalls: readonly Shortfall[]; smallestDevice: string | null },
  location: SourceLocation | undefined,
): Diagnostic[] {
  const otherwise = "give it more clocks for each sample, fewer taps or narrower words.";
  return missing.map((shortfall) =>
    problem("does-not-fit", {
      message: describeShortfall(shortfall, `the ${device}`),
      hint: smallest
        ? `It fits the ${smallest}; or ${otherwise}`
        : `No Stratix 10 holds it: ${otherwise}`,
      location,
    }),
  );
}
