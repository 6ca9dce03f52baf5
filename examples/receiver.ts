import { design, fir, lowpass, requantize, sfix, systolic } from "tapline";

const channel = fir(systolic, { coefficients: lowpass({ taps: 31, cutoff: 0.2 }) });
const equalizer = fir(systolic, { taps: 16 }); // no coefficients: they are loaded at run time

export default design(
  "receiver",
  { input: sfix(16, 15), device: "GX 2800", clock: 500e6 },
  channel.chain(requantize(sfix(18, 16)), equalizer),
);
