import { placeFloatBlock } from "../../stratix10/place.js";
import { inputRegisterAdvice, outputRegisterAdvice, registerAdvice } from "../advice.js";
import { pinsOf, valuesOf } from "../pin-groups.js";
import { controlsOf } from "../pipeline-register.js";
import { endOf, reserve, type Replacement } from "../replacement.js";
import { build } from "../value.js";
import type { Wiring } from "../wiring.js";
import { findFloatArithmetic, type FloatArithmetic } from "./arithmetic.js";
import { assignFloatRegisters } from "./registers.js";

const CLEARED = [
  "has a reset, whose effect inside a floating-point block's pipeline is not known",
  "Make it with { reset: false }.",
] as const;

const PARTIAL = [
  "is not matched on every other input of its floating-point block",
  "Give all the operands the same register.",
] as const;

function replacementOf(wiring: Wiring, arithmetic: FloatArithmetic): Replacement {
  const [{ output: root, location }] = arithmetic.cells;
  const outputRegisters = wiring.outputRegisters(root);
  const assignment = assignFloatRegisters(
    wiring,
    arithmetic,
    outputRegisters.map(({ stage }) => stage),
  );
  const taken = outputRegisters.slice(0, assignment.taken);
  const cleared = valuesOf(assignment.pinGroups)
    .flatMap(({ moved }) => moved)
    .concat(outputRegisters.slice(assignment.taken).map(({ stage }) => stage))
    .filter(({ clearType }) => clearType !== "none");
  const advice = [
    ...inputRegisterAdvice(wiring, assignment, PARTIAL),
    ...outputRegisterAdvice(wiring, root),
    ...(Object.keys(assignment.later).length === 1 ? cleared : []).map(({ register }) =>
      registerAdvice(register, CLEARED),
    ),
  ];
  reserve(wiring, taken, [assignment]);
  const place: Replacement["place"] = (copier) => {
    const { builder, source } = copier;
    builder.locate = () => location;
    const name = source.names.get(root) ?? source.names.get(endOf({ root, taken }));
    const controls = controlsOf(copier, assignment);
    const parameters = { operation_mode: arithmetic.mode, adder_subtract: arithmetic.subtract };
    const pins = {
      accumulate: arithmetic.mode === "sp_mult_acc" ? builder.constant(1n) : undefined,
      ...pinsOf(assignment.constants, (value) => build(copier, { ...value, moved: [] })),
      ...pinsOf(assignment.pinGroups, (value) => build(copier, value)),
      ...controls.pins,
    };
    const all = { ...parameters, ...controls.parameters };
    return placeFloatBlock(builder, name ? `${name}_dsp` : "dsp", all, pins).resulta;
  };
  return { root, taken, advice, place };
}

/** Plans a block for every binary32 operation of a module. */
export function packFloat(wiring: Wiring): Replacement[] {
  return findFloatArithmetic(wiring).map((arithmetic) => replacementOf(wiring, arithmetic));
}
