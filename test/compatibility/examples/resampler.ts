import { design, fir, lowpass, requantize, sfix, systolic } from "tapline";

// 44.1 to 48 kHz is up by 160 and down by 147. The gain makes up for the zeros that go in.
const polyphase = fir(systolic, {
  coefficients: lowpass({
    passband: 18e3,
    stopband: 26.1e3,
    attenuation: 80,
    method: "kaiser",
    gain: 160,
  }),
  interpolate: 160,
  decimate: 147,
});

export default design(
  "resampler",
  { input: sfix(16, 15), channels: 2, clock: 12.288e6, sampleRate: 44.1e3, device: "GX 400" },
  polyphase.chain(requantize(sfix(16, 15))),
);
