import {
  complex,
  design,
  elaborate,
  estimate,
  fir,
  simulate,
  Simulator,
  sint,
  systolic,
} from "tapline";
import { describe, expect, it } from "vitest";
import { times } from "../../src/support/lists.js";
import { verify } from "../../src/verify/verify.js";
import { refusal } from "../support/diagnostics.js";
import { hasSimulator } from "../support/hdl.js";
import { Random } from "../support/random.js";

const build = (options: object) =>
  elaborate(design("core", { input: sint(10), ...options }, fir(systolic, { coefficients: [3] })));
const widths = (options: object) =>
  Object.fromEntries(build(options).wrapper.ports.map(({ name, net }) => [name, net.type.width]));

function started(options: object, reset: string) {
  const simulator = new Simulator(build(options), { wrapper: true });
  simulator.tick();
  simulator.set(reset, 1);
  return simulator;
}

describe("a bus wrapper", () => {
  it("exists only if the design asks", () => {
    expect(refusal(() => new Simulator(build({}), { wrapper: true })).message).toBe(
      '"core" has no bus wrapper to simulate.',
    );
  });

  it("is counted", () => {
    const registers = (options: object) =>
      estimate(build({ channels: 3, ...options })).registers.used;
    // Two counters of three channels with their look-ahead and their marks, and framing_error.
    expect(registers({ bus: "avalon-st" }) - registers({})).toBe(13);
  });

  it.each(["compiled", "event"])("is what the %s engine of simulate drives", (engine) => {
    const netlist = build({
      bus: "axi4-stream",
      input: complex(sint(10)),
      channels: 3,
      clock: 3,
      sampleRate: 2,
    });
    const samples = times(9, (n) => [-n, 511 - n]);
    expect(simulate(netlist, samples, { engine })).toEqual(
      samples.map((pair) => pair.map((x) => 3 * x + 0)),
    );
  });

  it("has Avalon-ST's ports", () => {
    expect(widths({ bus: "avalon-st", channels: 3, backpressure: true })).toEqual({
      ...{ clk: 1, reset_n: 1, framing_error: 1 },
      ...{ ast_sink_data: 10, ast_sink_valid: 1, ast_sink_ready: 1 },
      ...{ ast_sink_sop: 1, ast_sink_eop: 1, ast_source_sop: 1, ast_source_eop: 1 },
      ...{ ast_source_data: 12, ast_source_valid: 1, ast_source_ready: 1, ast_source_channel: 2 },
    });
  });

  it("has AXI4-Stream's ports, with each word extended to whole bytes", () => {
    const options = { bus: "axi4-stream", input: complex(sint(10)) };
    expect(widths(options)).toEqual({
      ...{ aclk: 1, aresetn: 1, s_axis_tdata: 32, s_axis_tvalid: 1, s_axis_tready: 1 },
      ...{ m_axis_tdata: 32, m_axis_tvalid: 1 },
    });
    const simulator = started(options, "aresetn");
    simulator.set("s_axis_tdata", 0x0007_03fe);
    simulator.set("s_axis_tvalid", 1);
    times(12, () => simulator.tick());
    expect(simulator.get("m_axis_tdata")).toBe(0x0015_fffan);
    expect(simulator.get("m_axis_tvalid")).toBe(1n);
    simulator.set("aresetn", 0);
    expect(simulator.get("m_axis_tvalid")).toBe(0n);
  });

  it("loses nothing to stalls, and marks each sample's channel", () => {
    const simulator = started({ bus: "axi4-stream", channels: 3, backpressure: true }, "aresetn");
    const random = new Random(1);
    const received = [];
    for (let sent = 0; received.length < 60; simulator.tick()) {
      const [valid, ready] = [random.chance(0.8), random.chance(0.3)];
      simulator.set("s_axis_tvalid", Number(valid));
      simulator.set("s_axis_tdata", sent);
      simulator.set("s_axis_tlast", Number(sent % 3 === 2));
      simulator.set("m_axis_tready", Number(ready));
      if (valid && simulator.get("s_axis_tready")) sent++;
      if (!ready || !simulator.get("m_axis_tvalid")) continue;
      received.push(
        ["tdata", "tuser", "tlast"].map((end) => Number(simulator.get(`m_axis_${end}`))),
      );
    }
    expect(received).toEqual(times(60, (n) => [3 * n, n % 3, Number(n % 3 === 2)]));
    expect(simulator.get("framing_error")).toBe(0n);
  });

  it("counts channels across lanes", () => {
    const simulator = started(
      { bus: "avalon-st", channels: 3, clock: 3, sampleRate: 2 },
      "reset_n",
    );
    simulator.set("ast_sink_valid", 1);
    const marks = times(20, () => {
      simulator.tick();
      return ["valid", "channel", "sop", "eop"].map((end) => simulator.get(`ast_source_${end}`));
    }).filter(([valid]) => valid);
    expect(marks.slice(0, 4).map((row) => row.join(""))).toEqual(["1010", "1200", "1101", "1010"]);
  });

  it("reports a misplaced packet mark until the next reset", () => {
    const simulator = started({ bus: "axi4-stream", channels: 2 }, "aresetn");
    simulator.set("s_axis_tvalid", 1);
    const errors = [0, 1, 0, 0, 0, 1].map((last) => {
      simulator.set("s_axis_tlast", last);
      simulator.tick();
      return simulator.get("framing_error");
    });
    expect(errors).toEqual([0n, 0n, 0n, 1n, 1n, 1n]);
    simulator.set("aresetn", 0);
    simulator.tick();
    expect(simulator.get("framing_error")).toBe(0n);
  });

  for (const [simulator, bus] of [
    ["icarus", "axi4-stream"],
    ["ghdl", "avalon-st"],
  ] as const) {
    it.runIf(hasSimulator(simulator))(`for ${bus} is verified in ${simulator}`, async () => {
      const netlist = build({ bus, channels: 3, backpressure: true, input: complex(sint(10)) });
      const { cycles, values } = await verify(netlist, { simulator });
      expect(values).toBeGreaterThan(5 * cycles);
    });
  }
});
