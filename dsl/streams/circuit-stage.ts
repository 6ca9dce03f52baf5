import { portsOf, type Module, type Port } from "../../src/netlist/netlist.js";
import { IN, OUT, portName, type StreamSignal } from "../../src/netlist/stream-ports.js";
import type { WordType } from "../../src/netlist/types.js";
import { fail, problem, type Diagnostic } from "../../src/support/diagnostics/diagnostic.js";
import { present } from "../../src/support/invariant.js";
import { show } from "../../src/support/options.js";
import type { Circuit } from "../circuit.js";
import { frameMarks } from "../parts/counter.js";
import type { Signal } from "../signal.js";
import type { Behaviour } from "./assembly.js";
import { singleStream, type StageBody, type StageDefinition } from "./definition.js";

export type CircuitFlow<C> =
  C extends Circuit<infer Inputs, infer Outputs>
    ? [Inputs["in_data"], Outputs["out_data"]] extends [Signal<infer In>, Signal<infer Out>]
      ? Readonly<Record<In["kind"], Out["kind"]>>
      : never
    : never;

const NEEDED = [IN, OUT].flatMap((name) =>
  (["valid", "data"] as const).map((signal) => portName({ name, signal })),
);

function checkPorts({ name, ports }: Module, lanes: number): void {
  const missing = NEEDED.filter((needed) => !ports.some((port) => port.name === needed));
  if (missing.length === 0 && lanes === 1) return;
  fail("invalid-port", {
    message: `${show(name)} cannot be a stage: it ${missing.length > 0 ? `has no port ${missing.join(", ")}` : `takes one sample a clock, not ${lanes}`}.`,
    hint: `Give it the ports ${NEEDED.join(", ")}, or build the stage with stage().`,
  });
}

function strayPort({ name }: Module, port: Port): Diagnostic {
  const [fate, hint] =
    port.direction === "output"
      ? ["is left open", "Remove it, or make the circuit a design of its own."]
      : port.stream?.signal === "ready"
        ? [
            "becomes a control of the design",
            "Hold it high: stages never stall. To stall, give the design backpressure: true.",
          ]
        : [
            "becomes a control of the design",
            "Drive it in step with the samples as they reach this stage.",
          ];
  const message = `The stream does not carry the port ${show(port.name)} of ${show(name)}, so it ${fate}.`;
  return problem("port-not-in-stream", { message, hint });
}

/** A circuit's ready and packet ports are checked against the stream. Its other inputs become controls. */
function bodyOf(circuit: Circuit): StageBody<WordType> {
  return (m, { valid, data, format }) => {
    const { module } = circuit;
    checkPorts(module, data.length);
    const frames = frameMarks(m, format, valid);
    const pins: Record<string, Signal<WordType> | undefined> = {};
    const controls: Record<string, Signal<WordType>> = {};
    for (const port of portsOf(module, "input").filter(({ role }) => role === "data")) {
      const offered: Partial<Record<StreamSignal, Signal<WordType>>> = {
        valid,
        data: data[0]?.[0],
        ...frames,
      };
      const fromStream = port.stream?.name === IN ? offered[port.stream.signal] : undefined;
      pins[port.name] = fromStream ?? (controls[port.name] = m.input<WordType>(port.net.type));
      if (port.stream && !fromStream) m.builder.note(strayPort(module, port));
    }
    const signals = { ...controls, ...m.instance(circuit, pins) };
    const signalFor = (name: string, signal: StreamSignal): Signal<WordType> =>
      present(signals[portName({ name, signal })]);

    const checked = module.ports.filter(
      ({ name, stream }) =>
        name in signals &&
        (stream?.signal === "ready" ||
          (stream?.name === OUT && ["first", "last"].includes(stream.signal))),
    );
    for (const port of portsOf(module, "output"))
      if (!NEEDED.includes(port.name) && !checked.includes(port))
        m.builder.note(strayPort(module, port));
    return {
      valid: signalFor(OUT, "valid") as Signal,
      data: [[signalFor(OUT, "data")]],
      controls,
      handshake: Object.fromEntries(checked.map(({ name }) => [name, present(signals[name])])),
    };
  };
}

/** Lets a circuit with the four stream ports stand in a chain. */
export function circuitStage(circuit: Circuit): Behaviour {
  const { location } = circuit;
  const definition = (): StageDefinition => ({
    kind: circuit.module.name,
    origin: { location, locate: () => location, library: false },
    accepts: ["fixed", "float32"],
    up: 1,
    down: 1,
    body: singleStream(bodyOf(circuit)),
  });
  return {
    connect: (assembly, input, name) => assembly.append(definition(), input, name),
    spacingFor: (spacing) => spacing,
  };
}
