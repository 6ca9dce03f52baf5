/**
 * At a fast clock, a stage whose inputs have many loads runs one clock late: its reset, its streams
 * and its controls each pass a register, which is duplicated after packing. For one clock after a
 * reset it still gives old beats, so its `valid` is masked.
 *
 *   rst             0  1  0  0
 *   its register    0  0  1  0
 *   stage's valid   1  1  1  0
 *   out_valid       1  1  0  0
 */
import { ModuleBuilder } from "../../src/netlist/builder.js";
import type { Net } from "../../src/netlist/cells.js";
import { inline } from "../../src/netlist/hierarchy.js";
import { portsOf, type Module } from "../../src/netlist/netlist.js";
import { Copier } from "../../src/netlist/rewrite.js";
import type { StageInfo } from "../../src/netlist/stream-graph.js";
import { needsPacking } from "../../src/pack/module.js";
import { isFast, MOST_LOADS } from "../../src/stratix10/delays.js";
import { bothLoads, isOverloaded, loadsOf, type Load } from "../../src/timing/loads.js";
import type { Signals } from "../instance.js";
import type { Scope } from "../scope.js";
import type { BuiltStage } from "./stage-module.js";

/** The share of a net's loads that is kept for the handshake and the bus wrapper. */
const RESERVED: Load = { bits: MOST_LOADS.bits / 2, blocks: 0 };

function oneClockLate(module: Module, stage: StageInfo): Module {
  const builder = new ModuleBuilder(() => module.location);
  for (const note of module.notes) builder.note(note);
  const inputs = portsOf(module, "input").map((port) => {
    return { ...port, net: builder.input(port.net.type, port.net.range) };
  });
  const clock = inputs.find(({ role }) => role === "clock")?.net;
  const late = Object.fromEntries(
    inputs.map(({ name, net, role, stream }) => {
      if (!clock || net === clock) return [name, net];
      // A control may be a write enable, which must not spoil a memory's contents at power-up.
      const initial = role === "data" && !stream && net.type.width === 1 ? 0n : undefined;
      const register = builder.register(net, { clock, initial, preserve: true });
      return [name, builder.name(register, `${name}_late`)];
    }),
  );
  const copier = new Copier(builder, module);
  inline(copier, late, (cell) => {
    copier.copy(cell);
  });
  const reset = late.rst && builder.operation("xor", late.rst, builder.constant(1n));
  const outputs = portsOf(module, "output").map((port) => {
    const net = copier.get(port.net);
    const isMasked = reset && port.stream?.signal === "valid";
    return { ...port, net: isMasked ? builder.operation("and", net, reset) : net };
  });
  return builder.finish({ ...module, stage, ports: [...inputs, ...outputs] });
}

/** Counts the loads that a design's stages put on the nets of its top module. */
export class InputLoads {
  private readonly totals = new Map<Net | string, Load>();

  constructor(private readonly m: Scope) {}

  /** `built`, with input registers if it is the library's and one of `streams` would be overloaded. */
  admit(built: BuiltStage, streams: Signals, isLibrary: boolean): BuiltStage {
    if (!isFast(this.m.target)) return built;
    const { module } = built;
    // The packer may pull a register into a block, and the stream then drives that block itself.
    const leastBlocks = Number(module.cells.some(needsPacking));
    const loads = portsOf(module, "input")
      .filter(({ role }) => role !== "clock")
      .map(({ name, net }) => {
        const source = name === "rst" ? name : (streams[name]?.net ?? net);
        const { bits, blocks } = loadsOf(module).on(net);
        const own = { bits, blocks: Math.max(blocks, name in streams ? leastBlocks : 0) };
        return { source, total: bothLoads(this.totals.get(source) ?? RESERVED, own) };
      });
    const isClocked = module.ports.some(({ role }) => role === "clock");
    if (isLibrary && isClocked && loads.some(({ total }) => isOverloaded(total))) {
      const { latency, drain } = built.stage;
      const stage = { ...built.stage, latency: latency + 1, drain: drain + 1 };
      return { ...built, stage, module: oneClockLate(module, stage) };
    }
    for (const { source, total } of loads) this.totals.set(source, total);
    return built;
  }
}
