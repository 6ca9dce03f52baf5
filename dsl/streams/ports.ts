import type { Module, Port } from "../../src/netlist/netlist.js";
import { portName, roleByName, type StreamRole } from "../../src/netlist/stream-ports.js";
import type { WordType } from "../../src/netlist/types.js";
import type { Signals } from "../instance.js";
import { Scope } from "../scope.js";
import { Signal } from "../signal.js";

/** A stream's port: its role, which gives it its name, and its signal. */
export type RolePort = readonly [StreamRole, Signal<WordType>];

export function signalsByName(ports: readonly RolePort[]): Signals {
  return Object.fromEntries(ports.map(([role, signal]) => [portName(role), signal]));
}

interface StreamingPorts {
  /** Ports to list first, whether or not anything reads them. */
  readonly clocking?: Signals;
  readonly inputs: readonly RolePort[];
  readonly controls: Signals;
  readonly outputs: readonly RolePort[];
  /** Signals for the stage's checks. Each becomes an output whose name starts with `PROBE`. */
  readonly probes?: Signals | undefined;
}

const PROBE = "probe ";

/** The finished module of a stage or a design, with the role of each of its streams' ports. */
export function finishStreaming(
  m: Scope,
  header: Pick<Module, "name" | "location" | "packing">,
  { clocking, inputs, controls, outputs, probes = {} }: StreamingPorts,
): Module {
  const probePorts = Object.entries(probes).map(
    ([name, signal]) => [PROBE + name, signal] as const,
  );
  const module = m.finish(header, {
    inputs: { ...clocking, ...signalsByName(inputs), ...controls },
    outputs: { ...signalsByName(outputs), ...Object.fromEntries(probePorts) },
  });
  const roles = new Map([...inputs, ...outputs].map(([role]) => [portName(role), role]));
  return {
    ...module,
    ports: module.ports.map((port) => ({ ...port, stream: roles.get(port.name) })),
  };
}

/** A module's real ports, and its probes with the roles that they stand for. */
export function splitProbes({ ports }: Module): { ports: Port[]; probes: Port[] } {
  const isProbe = ({ name, direction }: Port): boolean =>
    direction === "output" && name.startsWith(PROBE);
  return {
    ports: ports.filter((port) => !isProbe(port)),
    probes: ports
      .filter(isProbe)
      .map((port) => ({ ...port, stream: roleByName(port.name.slice(PROBE.length)) })),
  };
}
