import type { WordType } from "../../src/netlist/types.js";
import { fail } from "../../src/support/diagnostics/diagnostic.js";
import { show } from "../../src/support/options.js";
import { checkName, Circuit } from "../circuit.js";
import type { Signal } from "../signal.js";
import type { Kind } from "../stream.js";
import type { Behaviour } from "./assembly.js";
import { circuitStage, type CircuitFlow } from "./circuit-stage.js";

/** The kinds of stream that a stage takes, each with the kind that it then gives. */
export type Flow = Readonly<Partial<Record<Kind, Kind>>>;

type Then<F extends Flow, G extends Flow> = {
  readonly [K in keyof F as F[K] extends keyof G ? K : never]: G[F[K] & keyof G];
} extends infer Composed extends Flow
  ? Composed
  : never;

/** A circuit that can stand in a chain. */
export type StreamCircuit = Circuit<
  { readonly in_valid: Signal; readonly in_data: Signal<WordType> },
  { readonly out_valid: Signal; readonly out_data: Signal<WordType> }
>;

/** Whatever can stand in a chain. */
export type Chainable = Stage | StreamCircuit;

/** The kinds of stream that a stage or a circuit takes and gives. */
export type FlowOf<S> = S extends Stage<infer F> ? F : CircuitFlow<S>;

/** The flow of `F` followed by each of `Rest`. A list of unknown length may give any kind. */
export type Chained<F extends Flow, Rest extends readonly unknown[]> = Rest extends readonly []
  ? F
  : Rest extends readonly [infer Next, ...infer Others]
    ? Chained<Then<F, FlowOf<Next>>, Others>
    : Then<F, FlowOf<Rest[number]>>;

/** A step from one stream to another. It becomes hardware once a design gives it an input. */
export class Stage<F extends Flow = Flow> {
  /** Never set: it only lets TypeScript refuse a stream of the wrong kind. */
  declare readonly flow: F;
  /** @internal */
  readonly behaviour: Behaviour;

  /** @internal */
  constructor(behaviour: Behaviour) {
    this.behaviour = behaviour;
  }

  /** This stage, and then each of `stages`. */
  chain<const Rest extends readonly Chainable[]>(...stages: Rest): Stage<Chained<F, Rest>> {
    const steps = [this, ...stages].map(behaviourOf);
    return new Stage({
      connect: (assembly, input, name) =>
        steps.reduce((link, step) => step.connect(assembly, link, name), input),
      spacingFor: (spacing) =>
        steps.reduceRight((needed, step) => step.spacingFor(needed), spacing),
    });
  }

  /** Names the stage's module, and starts the names of its control ports with `name_`. */
  named(name: string): Stage<F> {
    checkName("a stage", name);
    const { connect, spacingFor } = this.behaviour;
    return new Stage({
      connect: (assembly, input, outer) =>
        connect(assembly, input, outer === undefined ? name : `${outer}_${name}`),
      spacingFor,
    });
  }
}

export function behaviourOf(step: Chainable): Behaviour {
  if (step instanceof Stage) return step.behaviour;
  if (step instanceof Circuit) return circuitStage(step);
  return fail("invalid-option", {
    message: `${show(step)} is not a stage.`,
    hint: "Give a stage such as fir(...), or a circuit with the stream ports.",
  });
}
