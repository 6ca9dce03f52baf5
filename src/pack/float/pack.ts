import { placeFloatBlock } from "../../stratix10/place.js";
import { inputMisses, outputMisses } from "../advice.js";
import { pinsOf } from "../feed.js";
import { endOf, reserve, type Replacement } from "../replacement.js";
import { controlsOf } from "../stage.js";
import { build } from "../value.js";
import type { Wiring } from "../wiring.js";
import { fitUnit } from "./registers.js";
import { findUnits, type Unit } from "./units.js";

function replacementOf(wiring: Wiring, unit: Unit): Replacement {
  const [{ output: root, location }] = unit.cells;
  const followers = wiring.followers(root);
  const fit = fitUnit(
    wiring,
    unit,
    followers.map(({ stage }) => stage),
  );
  const taken = followers.slice(0, fit.taken);
  const misses = [...inputMisses(wiring, fit), ...outputMisses(wiring, root)];
  reserve(wiring, taken, [fit]);
  const place: Replacement["place"] = (copier) => {
    const { builder, source } = copier;
    builder.locate = () => location;
    const name = source.names.get(root) ?? source.names.get(endOf({ root, taken }));
    const controls = controlsOf(copier, fit);
    const parameters = { operation_mode: unit.mode, adder_subtract: unit.subtract };
    const pins = {
      accumulate: unit.mode === "sp_mult_acc" ? builder.constant(1n) : undefined,
      ...pinsOf([...unit.main, ...unit.side], (value) => build(copier, { ...value, moved: [] })),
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
