import type { UnitInfo } from "../../../src/netlist/netlist.js";
import { IN, OUT, portName, type StreamRole } from "../../../src/netlist/stream-ports.js";
import { BIT } from "../../../src/netlist/types.js";
import { present } from "../../../src/support/invariant.js";
import type { Signals } from "../../instance.js";
import { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import { mapWords } from "../../stream.js";
import { finishStreaming, signalsByName, type RolePort } from "../../streams/ports.js";
import { isConstant, type Pipe } from "./pipe.js";

function roleOf(name: string, { data }: Pipe, lane: number, part: number): StreamRole {
  return { name, signal: "data", lane: data.length > 1 ? lane : undefined, part };
}

/** A word that is constant, as the imaginary part of a real sample is, needs no port. */
function portsOf(name: string, pipe: Pipe): RolePort[] {
  const words = mapWords(pipe.data, (word, lane, part): RolePort[] =>
    isConstant(word) ? [] : [[roleOf(name, pipe, lane, part), word]],
  ).flat();
  return [[{ name, signal: "valid" }, pipe.valid], ...words.flat()];
}

function constantIn(m: Scope, { range, type }: Signal): Signal {
  return m.constant(range.min).reinterpret(type);
}

/** Builds a step of a transform as a module of its own, which the HDL names and the schematic draws as one symbol. */
export function unit(
  m: Scope,
  name: string,
  info: UnitInfo,
  input: Pipe,
  body: (m: Scope, pipe: Pipe) => Pipe,
): Pipe {
  const inner = new Scope(m.builder.locate, m.target);
  const given: Pipe = {
    ...input,
    valid: inner.input(BIT),
    data: mapWords(input.data, (word) =>
      isConstant(word) ? constantIn(inner, word) : inner.port("data", word.type, word.range),
    ),
  };
  const result = body(inner, given);
  const ports = { inputs: portsOf(IN, given), controls: {}, outputs: portsOf(OUT, result) };
  const module = {
    ...finishStreaming(inner, { name, location: m.builder.locate() }, ports),
    unit: info,
  };

  const outputs = m.instance<Signals, Signals>(
    { module, idleInputs: false },
    signalsByName(portsOf(IN, input)),
  );
  const output = (role: StreamRole): Signal => present(outputs[portName(role)]) as Signal;
  return {
    ...result,
    valid: output({ name: OUT, signal: "valid" }),
    data: mapWords(result.data, (word, lane, part) =>
      isConstant(word) ? constantIn(m, word) : output(roleOf(OUT, result, lane, part)),
    ),
  };
}
