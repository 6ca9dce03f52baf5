import { expect, it } from "vitest";
import { workspace } from "../support/cli.js";
import { ALL } from "../support/environment.js";

it.runIf(ALL)("says which figure --max-dsp tests, when only merging meets it", () => {
  const { tapline } = workspace({
    "pair.js": `import { circuit, sint } from "tapline";
      export default circuit("pair", (m) => {
        const [a, b, c] = [0, 1, 2].map(() => m.input(sint(16)));
        return { inputs: { a, b, c }, outputs: { y: a.mul(b), z: a.mul(c) } };
      });`,
  });
  expect(tapline("estimate pair.js --max-dsp 1")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("tests the 1 block needed after merging. The HDL places 2,"),
  });
});
