import {
  counter,
  DelayLine,
  design,
  direct,
  downsample,
  elaborate,
  fir,
  gain,
  parallel,
  queue,
  simulate,
  sint,
  stage,
  upsample,
} from "tapline";
import { describe, expect, it } from "vitest";
import { isChain } from "../../src/netlist/stream-graph.js";
import { refusal } from "../support/diagnostics.js";

const built = (chain, options = {}) =>
  elaborate(design("d", { input: sint(8), ...options }, chain));

describe("the stream graph", () => {
  it("has a node for each stage, and a named edge for each stream", () => {
    const halving = fir(direct, { coefficients: [1, 1], decimate: 2 });
    const { graph } = built(parallel([gain(3), gain(2)]).chain(halving), {
      clock: 2,
      sampleRate: 1,
    }).stream;
    const end = ({ stage, name }) => `${stage ? graph.stages.indexOf(stage) : "design"}.${name}`;
    expect(graph.stages.map(({ kind }) => kind)).toEqual(["gain", "gain", "join", "fir"]);
    expect(
      graph.edges.map(({ from, to, format }) => `${end(from)} ${end(to)} ${format.spacing}`),
    ).toEqual([
      "design.in 0.in 2",
      "design.in 1.in 2",
      "0.out 2.in0 2",
      "1.out 2.in1 2",
      "2.out 3.in 2",
      "3.out design.out 4",
    ]);
    expect([isChain(graph), isChain(built(gain(3).chain(halving)).stream.graph)]).toEqual([
      false,
      true,
    ]);
  });
});

describe("the build context", () => {
  it.each([
    [{}, undefined, 2],
    [{ clock: 500e6, device: "1SG280HU2F50E1VG" }, 2000, 1],
    [{ clock: 250e6, device: "GX 2500" }, 4000, 1],
    [{ device: "GX 850" }, undefined, 2],
    [{ device: "1SG280HU2F50E1VG", speedGrade: 3 }, undefined, 3],
  ])("of %o has the period %s ps and grade %i", (options, period, speedGrade) => {
    const seen = [];
    built(
      stage("probe", (_, { valid, data }, context) => (seen.push(context), { valid, data })),
      options,
    );
    expect(seen).toMatchObject([{ period, speedGrade }]);
  });
});

describe("the library's parts, in a user's stage", () => {
  it("delay and count", () => {
    const own = stage("own", (m, { valid, data: [[x]] }) => {
      const line = new DelayLine(m, valid);
      return { valid, data: [[x.sub(line.tap(x, 9)).add(counter(m, 3, valid).value.scale(7))]] };
    });
    const samples = Array.from({ length: 30 }, (_, n) => (n * n) % 100);
    expect(simulate(built(own), samples)).toEqual(
      samples.map((x, n) => x - (samples[n - 9] ?? 0) + 128 * (n % 3)),
    );
  });

  it("change the rate, and state figures that Tapline finds true", () => {
    const up = stage("up", (m, input) => upsample(m, input, 3), { up: 3 });
    const down = stage("down", (m, input) => downsample(m, input, 2), { down: 2 });
    const netlist = built(up.chain(down), { channels: 2 });
    expect(netlist.diagnostics).toEqual([]);
    expect(simulate(netlist, [1, -1, 2, -2, 3, -3])).toEqual([1, -1, 0, 0, 0, 0, 3, -3, 0, 0]);
  });

  it("queue a whole frame, while the branch beside it waits", () => {
    const framer = stage("framer", (m, { valid, data: [[x]] }) => {
      const filled = valid.and(counter(m, 40, valid).last);
      const sending = m.wire(valid.type);
      const waiting = queue(m, 128, valid, sending);
      const sent = counter(m, 40, sending);
      const open = m.state(valid.type, (now) => filled.or(now.and(sending.and(sent.last).not())));
      sending.drive(open.and(waiting.valid));
      return { valid: sending, data: [[waiting.carry(x)]], latency: 1, frame: 40 };
    });
    const samples = Array.from({ length: 120 }, (_, n) => n);
    expect(
      simulate(built(parallel([framer, gain(2)]), { clock: 50, sampleRate: 1 }), samples),
    ).toEqual(samples.map((x) => 3 * x));
  });

  it("refuse sizes that they cannot have", () => {
    const using = (part) => refusal(() => built(stage("own", (m, input) => part(m, input)))).code;
    expect(using((m, { valid }) => queue(m, 12, valid, valid))).toBe("invalid-option");
    expect(using((m, { valid }) => counter(m, 0, valid))).toBe("invalid-option");
    expect(using((m, { valid, data }) => new DelayLine(m, valid).tap(data[0][0], -1))).toBe(
      "invalid-option",
    );
    expect(using((m, input) => upsample(m, input, 2))).toBe("unsupported-combination");
  });
});
