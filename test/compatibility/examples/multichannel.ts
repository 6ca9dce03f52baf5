import { design, fir, lowpass, requantize, sfix, systolic } from "tapline";

// Eight channels at 5 MS/s leave eight clocks for each sample, over which the taps are shared.
const shared = fir(systolic, {
  coefficients: lowpass({ passband: 1e6, stopband: 1.25e6, attenuation: 70 }),
});

export default design(
  "multichannel",
  {
    input: sfix(16, 15),
    channels: 8,
    clock: 320e6,
    sampleRate: 5e6,
    backpressure: true,
    bus: "axi4-stream",
    device: "GX 2800",
  },
  shared.chain(requantize(sfix(16, 15))),
);
