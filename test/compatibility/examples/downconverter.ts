import {
  cic,
  cicCompensator,
  design,
  fir,
  gain,
  halfband,
  mixer,
  requantize,
  sfix,
  systolic,
} from "tapline";

// Takes a channel at 31.25 MHz from a 250 MS/s converter down to 7.8125 MS/s of I and Q.
const tuner = mixer({ frequency: -31.25e6 });
const coarse = cic({ stages: 4, decimate: 8 });
const unity = gain(8 ** -4);
const halving = fir(systolic, {
  coefficients: halfband({ passband: 4.7e6, attenuation: 80 }),
  decimate: 2,
});
// At half the CIC's output rate, its four stages droop as one stage would.
const channel = fir(systolic, {
  coefficients: cicCompensator({ stages: 1, factor: 16, taps: 63, passband: 3e6, stopband: 4.4e6 }),
  decimate: 2,
});
const trim = requantize(sfix(18, 16));

export default design(
  "downconverter",
  { input: sfix(14, 13), clock: 250e6, sampleRate: 250e6, device: "GX 2800" },
  tuner.chain(trim, coarse, unity, trim, halving, trim, channel, trim),
);
