import { escaped } from "../drawing/markup.js";
import { at } from "../support/invariant.js";
import { withUnit } from "../support/text.js";
import type { TimingPath } from "../timing/describe.js";
import type { Timing } from "../timing/timing.js";
import { endsText, rateText } from "../timing/warnings.js";
import { section, table, text, type Column } from "./html.js";
import type { Sources } from "./source.js";

/** The estimated clock rate, and how it stands to the design's clock, in a sentence. */
export function timingVerdict({ paths, speedGrade, clock, met }: Timing): string {
  const rate = `Clock rate (estimate): ${rateText(at(paths, 0))} on speed grade ${speedGrade}`;
  if (clock === null) return `${rate}. The design states no clock, so it is not pipelined for one.`;
  return `${rate}, which ${met ? "meets" : "misses"} the clock of ${withUnit(clock, "Hz")}.`;
}

export function timingSection(timing: Timing, sources: Sources): string {
  const { clock, met, paths } = timing;
  const misses = ({ fmax }: TimingPath): boolean => met === false && fmax < (clock ?? 0);
  const columns: Column<TimingPath>[] = [
    { heading: "Allows", cell: (path) => escaped(rateText(path)), numeric: true },
    {
      heading: "Line",
      cell: ({ location }) => (location ? escaped(sources.quote(location).place) : ""),
    },
    { heading: "Path", cell: (path) => escaped(endsText(path)) },
    { heading: "Cause", cell: ({ cause }) => escaped(cause) },
    { heading: "Cure", cell: ({ cure }) => escaped(cure) },
  ];
  return section(
    "timing",
    "Timing",
    text("p", timingVerdict(timing), met === false ? "bad" : undefined),
    table(met ? columns.slice(0, -1) : columns, paths, (path) =>
      misses(path) ? "bad" : undefined,
    ),
    text(
      "p",
      "The rates come from a model of the device, which may be 25% out either way, and more in a large design. Only Quartus can close timing.",
      "note",
    ),
  );
}
