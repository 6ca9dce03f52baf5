/** Programs written against release 65d2881. Never edit one: add another, and record it. */
import * as t from "tapline";
import { randomFir } from "../filters/fir-cases.js";
import { Random } from "../support/random.js";
import dot_product from "./examples/dot_product.js";
import downconverter from "./examples/downconverter.js";
import equalizer from "./examples/equalizer.js";
import multichannel from "./examples/multichannel.js";
import power_meter from "./examples/power_meter.js";
import receiver from "./examples/receiver.js";
import resampler from "./examples/resampler.js";
import systolic16 from "./examples/systolic16.js";

const Q15 = t.sfix(16, 15);
const at = (clocks: number, channels = 1) => ({
  channels,
  sampleRate: 1e6,
  clock: 1e6 * clocks * channels,
});
const stream = (stage, options = {}) => t.design("d", { input: Q15, ...options }, stage);
const lowpass = (options = {}, architecture = t.systolic) =>
  t.fir(architecture, { coefficients: t.lowpass({ taps: 15, cutoff: 0.2 }), ...options });
const sections = t.butterworth({ order: 4, cutoff: 0.1 });

const rectify = t.stage("rectify", (m, { valid, data }) => ({
  valid: valid.reg(),
  data: data.map(([x]) => [m.mux(x.lt(0), x.neg(), x).reg({ reset: false })]),
}));
const keepPositive = t.stage("keep_positive", (_, { valid, data }) => ({
  valid: valid.and(data[0][0].gt(0)).reg(),
  data: [[data[0][0].reg()]],
}));
const keepOdd = (options = {}) =>
  t.stage(
    "keep_odd",
    (m, { valid, data }) => ({
      valid: valid.and(m.state(t.uint(1), (odd) => odd.not(), { enable: valid })),
      data,
      latency: 0,
    }),
    options,
  );
const overstated = t.stage("overstated", (_, { valid, data }) => ({
  valid: valid.reg(),
  data: [[data[0][0].reg()]],
  latency: 3,
}));
const offset = t.circuit("offset", (m) => {
  const [in_valid, in_data, level] = [m.input(t.uint(1)), m.input(Q15), m.input(t.sint(4))];
  const outputs = { out_valid: in_valid.reg(), out_data: in_data.add(level).reg() };
  return { inputs: { in_valid, in_data, level }, outputs: { ...outputs, in_ready: m.constant(1) } };
});
const products = t.circuit("products", (m) => {
  const [a, b, c] = [m.input(t.sint(18)), m.input(t.sint(19)), m.input(t.sint(40))];
  return { inputs: { a, b, c }, outputs: { y: a.mul(b).add(c.mul(a)).sub(b.mul(b)) } };
});
const registered = Object.fromEntries(
  ["ax", "ay_scan_in", "bx", "by", "output"].map((name) => [`${name}_clock`, "0"]),
);

export const DESIGNS = {
  ...{ dot_product, downconverter, equalizer, multichannel },
  ...{ power_meter, receiver, resampler, systolic16 },
  ...Object.fromEntries(
    Array.from({ length: 40 }, (_, seed) => [`fir ${seed}`, randomFir(new Random(seed)).filter]),
  ),
  "fir systolic": stream(lowpass()),
  "fir transposed": stream(lowpass({}, t.transposed)),
  "fir direct": stream(lowpass({}, t.direct)),
  "fir float": stream(lowpass(), { input: t.float32 }),
  "fir float direct": stream(lowpass({}, t.direct), { input: t.float32 }),
  "fir float shared": stream(lowpass({ decimate: 2 }), { input: t.float32, ...at(3) }),
  "cic down": stream(t.cic({ stages: 3, decimate: 4, delay: 2 })),
  "cic up": stream(t.cic({ stages: 2, interpolate: 3 }), { channels: 2 }),
  "cic channels": stream(t.cic({ stages: 4, decimate: 5 }), at(2, 3)),
  biquads: stream(t.biquads({ sections, type: t.sfix(18, 16) })),
  "biquads shared": stream(t.biquads({ sections, type: t.sfix(27, 24) }), at(20, 2)),
  mixer: stream(t.mixer({ frequency: 0.1234 })),
  "mixer quarter": stream(t.mixer({ frequency: 0.25 })),
  "mixer complex": stream(t.mixer({ frequency: -0.3, bits: 14 }), { input: t.complex(Q15) }),
  "mixer lanes": stream(t.mixer({ frequency: 0.2, tableBits: 8 }), at(0.25)),
  "mixer tunable": stream(t.mixer({})),
  oscillator: stream(t.oscillator({ frequency: 0.01, phaseBits: 20 }), { channels: 2 }),
  gain: stream(t.gain(0.7).chain(t.gain(4))),
  "gain float": stream(t.gain(0.7), { input: t.float32 }),
  delay: stream(t.delay(3).chain(t.delay(20)), { channels: 2 }),
  ...Object.fromEntries(
    ["halfEven", "halfOdd", "halfUp", "halfAwayFromZero", "floor", "ceiling", "towardZero"].map(
      (round, n) => {
        const overflow = ["saturate", "symmetricSaturate", "wrap"][n % 3];
        return [`requantize ${round}`, stream(t.requantize(t.sfix(12, 12), { round, overflow }))];
      },
    ),
  ),
  parallel: stream(t.parallel([t.delay(7), lowpass()], (all, low) => all.sub(low))),
  "parallel queues": stream(
    t.parallel([lowpass({ decimate: 2 }), t.cic({ stages: 2, decimate: 2 })]),
    { backpressure: true, ...at(2, 2) },
  ),
  "named controls": stream(
    t.fir(t.systolic, { taps: 4 }).chain(t.fir(t.direct, { taps: 2, banks: 2 }).named("eq")),
  ),
  "avalon-st": stream(lowpass(), { bus: "avalon-st", channels: 3, backpressure: true }),
  "axi4-stream": stream(t.gain(3), { bus: "axi4-stream", input: t.complex(t.sint(10)) }),
  "own stage": stream(rectify.chain(lowpass())),
  "own stage that drops samples": stream(keepPositive.chain(lowpass()), at(4)),
  "own decimator": stream(keepOdd({ down: 2 }).chain(lowpass())),
  "own decimator that states no rate": stream(keepOdd().chain(lowpass())),
  "own stage that overstates its latency": stream(overstated.chain(lowpass())),
  "own circuit": stream(t.gain(1).chain(offset, rectify)),
  products,
  "pipelined 3": t.pipelined(products, { latency: 3, enable: true }),
  "pipelined full": t.pipelined(products, { latency: "full" }),
  lpmMult: t.lpmMult({ lpm_widtha: 30, lpm_widthb: 20, lpm_pipeline: 3 }),
  lpmDivide: t.lpmDivide({ lpm_widthn: 12, lpm_widthd: 5, lpm_pipeline: 2 }),
  complexMultiplier: t.complexMultiplier({}),
  "complexMultiplier canonical": t.complexMultiplier({ implementation_style: "CANONICAL" }),
  multiplyAdder: t.multiplyAdder({ number_of_multipliers: 3 }),
  nativeFixedDsp: t.nativeFixedDsp({ operation_mode: "m18x18_sumof2", ...registered }),
  nativeFloatDsp: t.nativeFloatDsp({ operation_mode: "sp_mult_add", output_clock: "0" }),
  complexMultiply18x19: t.complexMultiply18x19(),
  complexMultiplyFloat: t.complexMultiplyFloat(),
  ...Object.fromEntries(
    ["direct", "systolic", "sequential"].map((form) => [
      `dotProduct ${form}`,
      t.dotProduct({ length: 11, form, cascadeLimit: 8 }),
    ]),
  ),
};
