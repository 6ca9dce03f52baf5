import { placeFloatBlock } from "../../stratix10/place.js";
import { inputMisses, outputMisses, registerMiss } from "../advice.js";
import { pinsOf, valuesOf } from "../feed.js";
import { endOf, reserve, type Replacement } from "../replacement.js";
import { controlsOf } from "../stage.js";
import { build } from "../value.js";
import type { Wiring } from "../wiring.js";
import { fitUnit } from "./registers.js";
import { findUnits, type Unit } from "./units.js";

const CLEARED = [
  "has a reset, whose effect inside a floating-point block's pipeline is not known",
  "Make it with { reset: false }.",
] as const;

const PARTIAL = [
  "is not matched on every other input of its floating-point block",
  "Give all the operands the same register.",
] as const;

function replacementOf(wiring: Wiring, unit: Unit): Replacement {
  const [{ output: root, location }] = unit.cells;
  const followers = wiring.followers(root);
  const fit = fitUnit(
    wiring,
    unit,
    followers.map(({ stage }) => stage),
  );
  const taken = followers.slice(0, fit.taken);
  const cleared = valuesOf(fit.feeds)
    .flatMap(({ moved }) => moved)
    .concat(followers.slice(fit.taken).map(({ stage }) => stage))
    .filter(({ clearType }) => clearType !== "none");
  const misses = [
    ...inputMisses(wiring, fit, PARTIAL),
    ...outputMisses(wiring, root),
    ...(Object.keys(fit.later).length === 1 ? cleared : []).map(({ register }) =>
      registerMiss(register, CLEARED),
    ),
  ];
  reserve(wiring, taken, [fit]);
  const place: Replacement["place"] = (copier) => {
    const { builder, source } = copier;
    builder.locate = () => location;
    const name = source.names.get(root) ?? source.names.get(endOf({ root, taken }));
    const controls = controlsOf(copier, fit);
    const parameters = { operation_mode: unit.mode, adder_subtract: unit.subtract };
    const pins = {
      accumulate: unit.mode === "sp_mult_acc" ? builder.constant(1n) : undefined,
      ...pinsOf(fit.constants, (value) => build(copier, { ...value, moved: [] })),
      ...pinsOf(fit.feeds, (value) => build(copier, value)),
      ...controls.pins,
    };
    const all = { ...parameters, ...controls.parameters };
    return placeFloatBlock(builder, name ? `${name}_dsp` : "dsp", all, pins).resulta;
  };
  return { root, taken, misses, place };
}

/** Plans a block for every binary32 operation of a module. */
export function packFloat(wiring: Wiring): Replacement[] {
  return findUnits(wiring).map((unit) => replacementOf(wiring, unit));
}
