import { countResources } from "../../../src/estimate/resources.js";
import { IN } from "../../../src/netlist/stream-ports.js";
import { meets } from "../../../src/stratix10/delays.js";
import { problem } from "../../../src/support/diagnostics/diagnostic.js";
import { at } from "../../../src/support/invariant.js";
import { pathsOf } from "../../../src/timing/paths.js";
import type { Scope } from "../../scope.js";
import { ANY_FLOW } from "../../streams/define.js";
import { singleStream, type BuildContext, type StageDefinition } from "../../streams/definition.js";
import { buildStage } from "../../streams/stage-module.js";
import { buildFir, type Filter } from "./build.js";

const CANDIDATES = ["systolic", "transposed", "direct"] as const;

/**
 * Builds the filter in each architecture, and names the one with the fewest blocks, then ALMs,
 * of those that meet the clock. If none does, it is the fastest.
 */
export function cheapest(
  m: Scope,
  filter: Omit<Filter, "architecture">,
  context: BuildContext,
): Filter["architecture"] {
  const { input, up, down } = filter.structure.schedule;
  const trials = CANDIDATES.map((architecture) => {
    const trial: StageDefinition = {
      kind: architecture,
      origin: { location: undefined, locate: () => undefined, library: true },
      accepts: Object.values(ANY_FLOW),
      up,
      down,
      body: singleStream((scratch, stream) =>
        buildFir(scratch, stream, { ...filter, architecture }),
      ),
    };
    const { module } = buildStage(trial, { [IN]: input }, context);
    const [slowest] = context.period === undefined ? [] : pathsOf(module, context.speedGrade);
    const tooSlow = slowest && !meets(context, slowest.delay) ? Math.round(slowest.delay) : 0;
    return { architecture, tooSlow, ...countResources(module) };
  });
  const ranked = trials.sort(
    (a, b) => a.tooSlow - b.tooSlow || a.dspBlocks - b.dspBlocks || a.alms - b.alms,
  );
  const costs = ranked.map(
    ({ architecture, dspBlocks, alms, tooSlow }) =>
      `${architecture} ${dspBlocks} blocks and ${alms} ALMs${tooSlow ? " (misses the clock)" : ""}`,
  );
  const { architecture } = at(ranked, 0);
  m.builder.note(
    problem("architecture-chosen", {
      message: `auto chose ${architecture}, the cheapest by estimate: ${costs.join(", ")}.`,
      hint: filter.structure.shifts
        ? "Only auto builds taps that are powers of two as shifts."
        : `Write fir(${architecture}, ...) to keep it, whatever later releases estimate.`,
    }),
  );
  return architecture;
}
