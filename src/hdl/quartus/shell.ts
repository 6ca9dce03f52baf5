import { whole } from "../lower/expressions.js";
import { Namespace } from "../names.js";
import type { HdlModule, Port } from "../tree.js";

interface Shell {
  readonly name: string;
  readonly comment: string;
  /** Inputs that nothing reads. */
  readonly extraPorts: readonly Port[];
}

/** A module that passes every port through to an instance of `entity`. */
export function shellAround(entity: string, ports: readonly Port[], shell: Shell): HdlModule {
  const all = [...ports, ...shell.extraPorts];
  const namespace = new Namespace([shell.name, entity, ...all.map(({ name }) => name)]);
  const outputs = ports
    .filter(({ direction }) => direction === "output")
    .map((pin) => {
      const { name, type, width } = pin;
      return { pin, signal: { name: namespace.claim(`${name}_i`), type, width } };
    });
  const inputs = ports
    .filter(({ direction }) => direction === "input")
    .map((pin) => ({ pin, actuals: [whole(pin)] }));
  const instance = { module: entity, isPrimitive: false, comment: undefined, parameters: [] };
  return {
    name: shell.name,
    comments: [shell.comment],
    ports: all,
    registers: [],
    memories: [],
    wires: [],
    processes: [],
    instances: [{ ...instance, name: namespace.claim("u_design"), inputs, outputs }],
    outputs: outputs.map(({ pin, signal }) => ({ port: pin, value: whole(signal) })),
    spareNames: { sink: namespace.claim("unused"), counter: namespace.claim("i") },
  };
}
