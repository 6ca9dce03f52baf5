import { circuit, design, sfix, ufix, uint } from "tapline";

// The mean of I^2 + Q^2 over each 1,024 samples. The packer fits all the arithmetic in one block.
const meter = circuit("meter", (m) => {
  const i = m.input(sfix(16, 15));
  const q = m.input(sfix(16, 15));

  const count = m.state(uint(10), (now) => now.add(1).wrap(uint(10)));
  const restart = count.eq(0).reg();

  const heldI = i.reg();
  const heldQ = q.reg();
  const power = heldI.mul(heldI).add(heldQ.mul(heldQ));
  const energy = m.state(sfix(43, 30), (sum) =>
    m.mux(restart, 0, sum).add(power).wrap(sfix(43, 30)),
  );

  const mean = energy.scale(-10).requantize(ufix(18, 16)).reg({ enable: restart });
  return { inputs: { i, q }, outputs: { mean, updated: restart.reg() } };
});

export default design("power_meter", { device: "GX 2800" }, meter);
