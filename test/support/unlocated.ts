import { Circuit } from "../../dsl/circuit.js";
import { Scope } from "../../dsl/scope.js";

/** Like `circuit`, for large or many circuits: under Vitest, finding each cell's line is slow. */
export function unlocatedCircuit(name: string, body: (m: Scope) => object, packing = {}) {
  return new Circuit(() => {
    const m = new Scope(() => undefined);
    return m.finish({ name, location: undefined, packing }, body(m) as never);
  }, false);
}
