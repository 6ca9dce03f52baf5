/** The parameters that connect one operand of the top (a) or the bottom (b) multiplier. */
import type { Parameters } from "../../netlist/cells.js";
import type { FixedType } from "../../netlist/types.js";
import { coefficientNames, Y_NAMES, type Side } from "../../stratix10/fixed/config.js";
import { at } from "../../support/invariant.js";

type Operand = Pick<FixedType, "signed" | "width">;

/** Some parameters, and the names of the input registers on their pins. */
export interface OperandSetup {
  readonly parameters: Parameters;
  readonly registers: readonly string[];
}

export function fromPort(side: Side, axis: "x" | "y", { signed, width }: Operand): OperandSetup {
  const pin = side + axis;
  const names = axis === "y" ? Y_NAMES[side] : { width: `${pin}_width`, clock: `${pin}_clock` };
  return {
    parameters: { [names.width]: width, [`signed_m${pin}`]: signed },
    registers: [names.clock],
  };
}

/** x from the block's internal coefficients. */
export function fromCoefficients(
  side: Side,
  signed: boolean,
  words: readonly bigint[],
): OperandSetup {
  const names = coefficientNames(side);
  const parameters = {
    [`operand_source_m${side}x`]: "coef",
    [`signed_m${side}x`]: signed,
    ...Object.fromEntries(words.map((word, index) => [at(names, index), Number(word)])),
  };
  return { parameters, registers: [`coef_sel_${side}_clock`] };
}

/** y plus or minus z. */
export function fromPreAdder(side: Side, type: Operand, subtract: boolean): OperandSetup {
  const y = fromPort(side, "y", type);
  const parameters = {
    [`operand_source_m${side}y`]: "preadder",
    ...(subtract && { [`preadder_subtract_${side}`]: true }),
    ...y.parameters,
    [`${side}z_width`]: type.width,
  };
  return { parameters, registers: [...y.registers, `${side}z_clock`] };
}
