import { createHash } from "node:crypto";
import { elaborate, estimate, simulate, Simulator } from "tapline";
import { Random } from "../support/random.js";

const FLOAT = new Float32Array(1);

function word(random: Random, type) {
  if (type.kind !== "float32") return random.word(type);
  FLOAT[0] = 4 * random.next() - 2;
  return BigInt(new Uint32Array(FLOAT.buffer)[0]);
}

const sample = (random: Random, type) =>
  type.kind === "complex" ? [word(random, type.part), word(random, type.part)] : word(random, type);

function streamOutputs(netlist, random: Random) {
  const { input, reloads } = netlist.stream;
  const list = (length: number, type) => Array.from({ length }, () => sample(random, type));
  const loaded = reloads.filter(({ mirror }) => mirror === 0);
  const coefficients = loaded.map(({ data, taps, type }) => [data, list(taps, type)]);
  const tunable = netlist.top.ports.some(({ name }) => name === "phase_step");
  return simulate(netlist, list(300 * input.channels, input.type), {
    raw: true,
    ...(loaded.length > 0 && { coefficients: Object.fromEntries(coefficients) }),
    ...(tunable && { controls: { phase_step: 123456789 } }),
  });
}

/** Every output on every clock, with resets and pauses. */
function circuitOutputs(netlist, random: Random) {
  const simulator = new Simulator(netlist);
  const ports = netlist.top.ports.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return Array.from({ length: 150 }, (_, clock) => {
    for (const { name, direction, role, net } of ports) {
      if (direction === "output" || role === "clock") continue;
      const high = role === "reset" ? clock % 90 < 2 : clock % 7 !== 5;
      simulator.set(name, role === "data" ? word(random, net.type) : high ? net.range.max : 0n);
    }
    const outputs = ports.filter(({ direction }) => direction === "output");
    const values = outputs.map(({ name }) => simulator.get(name));
    simulator.tick();
    return values;
  });
}

/** What a program can see of a design. */
export function observe(design) {
  const netlist = elaborate(design);
  const { dspBlocks, latency } = estimate(netlist);
  const outputs = (netlist.stream ? streamOutputs : circuitOutputs)(netlist, new Random(1));
  const ports = netlist.top.ports.map(({ name, direction, net: { type } }) =>
    [direction, name, `${type.signed ? "s" : "u"}${type.width}.${type.fraction}`].join(" "),
  );
  return {
    ports: ports.join(", "),
    outputs: outputs.length,
    digest: createHash("sha256").update(outputs.join(";")).digest("hex").slice(0, 24),
    placed: dspBlocks.placed,
    needed: dspBlocks.needed,
    latency,
    clocked: netlist.clock !== undefined,
  };
}
