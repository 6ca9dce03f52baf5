import { design, fir, sfix, systolic } from "tapline";

// With no coefficients, the 16 taps are loaded at run time through coef_write.
const filter = fir(systolic, { taps: 16 });

export default design("systolic16", { input: sfix(16, 15), device: "GX 2800" }, filter);
