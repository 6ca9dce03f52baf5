import type { Colour } from "../../drawing/style.js";
import type { WireKind } from "../diagram/diagram.js";

interface WireStyle {
  readonly colour: Colour;
  readonly width: number;
  readonly dashes?: string;
  readonly legend: string;
}

/** The kinds differ in weight and dashes too, so that they survive a grey printer. */
export const WIRE_STYLES: Readonly<Record<WireKind, WireStyle>> = {
  data: { colour: "ink", width: 1.1, legend: "data" },
  chain: { colour: "chain", width: 2.6, legend: "adder chain" },
  scan: { colour: "scan", width: 1.8, dashes: "7 2.5", legend: "scan path" },
  control: { colour: "control", width: 1, dashes: "2.5 2", legend: "control" },
};

/** The weight of a wire that stands for several words. */
export const BUS_WEIGHT = 2.2;
