import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Block } from "./scenario.js";

interface Entry<Ports> {
  parameters: Block["parameters"];
  ports: Ports;
  latency: Record<string, number>;
}

const entries = <Ports>(folder: string, name: string) =>
  JSON.parse(readFileSync(join(folder, name), "utf8")) as Entry<Ports>[];

/** The bench brings the clock, and needs a result to record. */
const benchPorts = (ports: string[]) =>
  [...new Set([...ports, "resulta"])].filter((port) => port !== "clk");

export function fixedConfigurations(folder: string): Block[] {
  return entries<string[]>(folder, "fixed-configs.json").map(({ parameters, ports }) => ({
    primitive: "fourteennm_mac",
    parameters,
    ports: benchPorts(ports),
  }));
}

export function floatConfigurations(folder: string) {
  return entries<Record<string, string>>(folder, "float-configs.json").map((entry) => {
    const ports = benchPorts(
      Object.keys(entry.ports).filter((port) => entry.ports[port] !== "open"),
    );
    const block: Block = { primitive: "fourteennm_fp_mac", parameters: entry.parameters, ports };
    return { block, latency: entry.latency };
  });
}
