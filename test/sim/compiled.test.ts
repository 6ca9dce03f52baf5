import { describe, expect, it } from "vitest";
import { elaborateUnpacked } from "../../src/elaborate.js";
import { times } from "../../src/netlist/lists.js";
import { randomCircuit } from "../support/circuits.js";
import { Random } from "../support/random.js";
import { expectAgreement } from "./engines.js";

const runsOf = (random: Random, count = 12) =>
  times(count, () => random.pick([1, 2, 3, 9, 17, 40]));

describe("the compiled engine equals the event-driven one", () => {
  it.each([6, 24, 53, 70, 200])("on random circuits of up to %i bits", (maxWidth) => {
    const known = times(Number(process.env.N ?? 25), (n) => {
      const seed = 1000 * maxWidth + n;
      const random = new Random(seed);
      const netlist = elaborateUnpacked(randomCircuit(random, { size: 40, maxWidth }));
      return expectAgreement(netlist, random, runsOf(random), `seed ${seed}`);
    });
    expect(known.filter((share) => share > 0.5).length).toBeGreaterThan(known.length / 2);
  });
});
