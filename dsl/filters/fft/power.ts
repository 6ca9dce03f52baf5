import { narrowestType } from "../../../src/netlist/range.js";
import { cutForClock } from "../../parts/cut.js";
import { registered } from "../../parts/pipeline.js";
import type { Signal } from "../../signal.js";
import type { Sample } from "../../stream.js";
import { stage } from "../../streams/define.js";
import { perSample } from "../../streams/model.js";
import type { Stage } from "../../streams/stage.js";

const TO_REAL = { fixed: "fixed", complex: "fixed" } as const;

/** Unsigned: interval arithmetic does not know that a square cannot be negative. */
function squaredMagnitude(sample: Sample): Signal {
  const sum = sample.map((word) => word.mul(word)).reduce((a, b) => a.add(b));
  return sum.reinterpret(narrowestType({ min: 0n, max: sum.range.max }, false, sum.type.fraction));
}

/** The squared magnitude of each sample, exactly. */
export function power(): Stage<typeof TO_REAL> {
  return stage(
    "power",
    (m, input) => {
      const held = registered(input);
      const { signals, latency } = cutForClock(m, held.data.map(squaredMagnitude));
      return {
        valid: held.valid.delay(latency),
        data: signals.map((signal) => [signal]),
        summary: "squared magnitude",
        model: [perSample((words) => [squaredMagnitude(words)])],
        packing: { merge: true },
      };
    },
    { flow: TO_REAL },
  );
}
