import { complex, design, fft, power, sfix, sumFrames, windowed } from "tapline";

// The power in each of 64 bins, summed over 4 frames. At 18 bits, each complex product takes two
// DSP blocks and each power one.
const hann = windowed({ size: 64, window: "hann" });
const transform = fft({ size: 64, width: 18 });

export default design(
  "spectrometer",
  { input: complex(sfix(12, 11)), clock: 500e6, sampleRate: 500e6, device: "GX 2800" },
  hann.chain(transform, power(), sumFrames(4)),
);
