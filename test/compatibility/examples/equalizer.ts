import { biquads, design, highShelf, lowShelf, peaking, requantize, sfix } from "tapline";

// Four bands of stereo audio. At 64 clocks a sample they all run on one multiplier.
const bands = biquads({
  sections: [
    lowShelf({ frequency: 120, decibels: 4 }),
    peaking({ frequency: 800, q: 1.4, decibels: -3 }),
    peaking({ frequency: 3500, q: 2, decibels: 2.5 }),
    highShelf({ frequency: 9000, decibels: -2 }),
  ],
  type: sfix(27, 24),
});

export default design(
  "equalizer",
  { input: sfix(24, 23), channels: 2, clock: 6.144e6, sampleRate: 48e3, device: "GX 400" },
  bands.chain(requantize(sfix(24, 23))),
);
