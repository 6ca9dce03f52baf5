/**
 * Checks what a stage states of itself. A valid that is a plain delay is proven here. Any other is
 * measured if it follows from the input's valid alone, and is asserted in simulation either way.
 */
import { constantValue } from "../../src/netlist/cells.js";
import { checkStructure } from "../../src/netlist/checks/structure.js";
import { longestDelay, plainDelay } from "../../src/netlist/delays.js";
import { driversOf } from "../../src/netlist/graph.js";
import { modulesOf } from "../../src/netlist/hierarchy.js";
import type { FlatModule, Module } from "../../src/netlist/netlist.js";
import {
  inputOf,
  outputOf,
  type StageInfo,
  type StreamTiming,
} from "../../src/netlist/stream-graph.js";
import { IN, isHandshake, OUT, portName, streamPort } from "../../src/netlist/stream-ports.js";
import { PaceChecker, spacedBy, type StreamFormat } from "../../src/netlist/stream.js";
import { tidy } from "../../src/netlist/tidy.js";
import { outputBeats } from "../../src/sim/stream/monitor.js";
import { lower } from "../../src/stratix10/expand.js";
import {
  fail,
  problem,
  throwErrors,
  type Diagnostic,
} from "../../src/support/diagnostics/diagnostic.js";
import { at, present } from "../../src/support/invariant.js";
import { maxOf } from "../../src/support/lists.js";
import { show } from "../../src/support/options.js";
import { counted } from "../../src/support/text.js";
import type { StageFigures, StreamOutput } from "./definition.js";
import { measureStage, type Measurement, type Run } from "./measure.js";
import { splitProbes } from "./ports.js";

/** A wrong figure that does no harm in a plain chain, where it is only a warning. */
export interface Misstatement {
  readonly figure: "latency" | "rate";
  readonly diagnostic: Diagnostic;
}

/** Ends the build for a misstatement, in a design whose samples do depend on that figure. */
export function refuseMisstatement({ diagnostic }: Misstatement, reason: string): never {
  const { message, hint, location } = diagnostic;
  return fail("stage-assertion", { message: `${message} ${reason}`, hint, location });
}

type Description = Omit<StageInfo, keyof StreamTiming>;
type Stated = StageFigures & Pick<StreamOutput, "spacing">;

/** What a stage was found to do. */
interface Findings extends StreamTiming {
  /** The fewest clocks between two outputs, if they do not keep to the stated pace. */
  readonly spacing?: number | undefined;
  /** So many input beats give so many output beats, if that is not the stated rate. */
  readonly rate?: Measurement["cycle"];
  /** The length of the packets that it marks, in beats. */
  readonly packet?: number | undefined;
}

function isStatedRate(stage: Description, cycle: NonNullable<Measurement["cycle"]>): boolean {
  const [input, output] = [inputOf(stage), outputOf(stage)];
  const given = cycle.outputs * output.lanes * input.channels * stage.down;
  return given === cycle.inputs * input.lanes * output.channels * stage.up;
}

function plainFindings(stage: Description, latency: number): Findings {
  const [{ spacing }, each] = [inputOf(stage), { inputs: 1, outputs: 1 }];
  return {
    ...{ latency, drain: latency, backlog: 0 },
    spacing: outputOf(stage).spacing > spacing ? spacing : undefined,
    rate: isStatedRate(stage, each) ? undefined : each,
  };
}

function refuse({ kind }: Description, fault: string, hint: string): never {
  return fail("stage-assertion", { message: `The stage ${show(kind)} ${fault}.`, hint });
}

/** For each output, the clocks since the latest input. */
function delaysOf({ inputs, outputs }: Run): number[] {
  let latest = 0;
  return outputs.map((clock) => {
    while ((inputs[latest + 1] ?? Infinity) <= clock) latest++;
    return clock - at(inputs, latest);
  });
}

function closestSpacing({ pace }: StreamFormat, runs: readonly Run[]): number | undefined {
  const keepsPace = ({ outputs }: Run): boolean => {
    const checker = new PaceChecker(pace);
    return outputs.every((clock) => checker.accepts(clock));
  };
  if (runs.every(keepsPace)) return undefined;
  const gaps = runs.flatMap(({ outputs }) =>
    outputs.slice(1).map((clock, n) => clock - at(outputs, n)),
  );
  return gaps.reduce((a, b) => Math.min(a, b));
}

/** The one length of all the packets, if the marks divide the outputs evenly from the first on. */
function packetLength({ outputs, marks: { first, last } }: Run): number | undefined {
  const length = first[1] ?? (last[0] ?? NaN) + 1;
  const regular = (places: readonly number[], offset: number): boolean =>
    places.length === 0 ||
    (places.length >= Math.floor(outputs.length / length) &&
      places.every((place, n) => place === n * length + offset));
  return length > 0 && regular(first, 0) && regular(last, length - 1) ? length : undefined;
}

function measuredFindings(stage: Description, { sparse, busy, cycle }: Measurement): Findings {
  const [input, output] = [inputOf(stage), outputOf(stage)];
  const runs = [sparse, ...busy];
  const allowed = (beats: number): ReturnType<typeof outputBeats> =>
    outputBeats(stage, input, output, beats);
  const total = { inputs: sparse.inputs.length, outputs: sparse.outputs.length };
  const { least, most } = allowed(total.inputs);
  const countIsRight = total.outputs >= least && total.outputs <= most;
  const rhythm = `a sample every ${counted(input.spacing, "clock")}`;
  const cure = "Give the design more clocks for each sample, or make the stage faster.";
  if (busy.some(({ refused }) => refused))
    refuse(stage, `is not ready for ${rhythm}, and a stream cannot wait`, cure);
  // A stage that never rests may give outputs by the clock, which is no fault of the input's rate.
  const odd = busy.find(({ outputs }) => outputs.length !== total.outputs);
  if (odd && (cycle !== undefined || countIsRight)) {
    const counts = `${total.inputs} inputs give ${total.outputs} outputs when they are far apart, but ${odd.outputs.length} at that rate`;
    refuse(stage, `cannot keep up with ${rhythm}: ${counts}`, cure);
  }

  const [latency = 0] = delaysOf(sparse);
  const oneForOne = runs.every(({ inputs, outputs }) => inputs.length === outputs.length);
  const varies =
    oneForOne &&
    runs.some(({ inputs, outputs }) =>
      outputs.some((clock, n) => clock - at(inputs, n) !== latency),
    );
  const longest = maxOf(runs.flatMap(delaysOf), (delay) => delay);
  let given = 0;
  const backlog = maxOf([...sparse.inputs.entries()], ([beats, clock]) => {
    while ((sparse.outputs[given] ?? Infinity) < clock) given++;
    return allowed(beats).least - given;
  });
  const rate = cycle && (!isStatedRate(stage, cycle) ? cycle : countIsRight ? undefined : total);
  return {
    latency,
    drain: Math.max(longest, latency + Number(varies || rate !== undefined)),
    backlog: rate ? 0 : backlog,
    spacing: closestSpacing(output, runs),
    rate,
    packet: packetLength(sparse),
  };
}

/** The output's format with what was found. A circuit's packets become the stream's frames. */
function correctedOutput(
  stage: Description,
  found: Findings | undefined,
  marked: boolean,
): StreamFormat {
  const output = { ...outputOf(stage), ...(found?.spacing && spacedBy(found.spacing)) };
  if (!marked) return output;
  const frame = ((found?.packet ?? NaN) * output.lanes) / output.channels;
  if (Number.isInteger(frame)) return { ...output, frame };
  return refuse(
    stage,
    "marks packets with out_sop or out_eop, but a stream carries only frames of one length, counted from reset",
    "Make the marks follow from a count of in_valid alone, or remove those ports.",
  );
}

function misstatementsOf(
  { kind, up, down }: Description,
  stated: Stated,
  found: Findings,
): { all: Diagnostic[]; lasting: Misstatement[] } {
  const warn = (claim: string, hint: string): Diagnostic =>
    problem("stage-misstated", { message: `The stage ${show(kind)} states ${claim}.`, hint });
  const lasting: Misstatement[] = [];
  // Where the latency varies, any figure within its span is fair.
  const { latency = found.latency } = stated;
  if (latency !== found.latency && (found.drain === found.latency || latency > found.drain)) {
    const hint = `Return latency: ${found.latency} from its body.`;
    lasting.push({
      figure: "latency",
      diagnostic: warn(
        `a latency of ${latency}, but takes ${counted(found.latency, "clock")}`,
        hint,
      ),
    });
  }
  if (found.rate) {
    const claim = `${counted(up, "output")} for every ${counted(down, "input")}, but gives ${counted(found.rate.outputs, "beat")} for ${found.rate.inputs}`;
    lasting.push({ figure: "rate", diagnostic: warn(claim, "Give stage() its true up and down.") });
  }
  const all = lasting.map(({ diagnostic }) => diagnostic);
  if (found.spacing !== undefined && stated.spacing !== undefined) {
    const claim = `a spacing of ${stated.spacing}, but its outputs can be ${counted(found.spacing, "clock")} apart`;
    all.push(warn(claim, `Return spacing: ${found.spacing} from its body.`));
  }
  return { all, lasting };
}

/** A stage's module with its node of the graph, whose figures are the measured ones where they differ. */
export function checkStage(
  built: Module,
  described: Description,
  stated: Stated,
  library: boolean,
): { module: Module; stage: StageInfo; misstatements: Misstatement[] } {
  const { ports, probes } = splitProbes(built);
  const watched = probes.filter(
    ({ net, stream }) => stream?.signal !== "ready" || constantValue(net) !== 1n,
  );
  // The library's own stages are large, and its tests measure them, so they are not flattened here.
  if (!library) throwErrors(modulesOf(built).flatMap(checkStructure));
  const probed = { ...built, ports: [...ports, ...watched] };
  const flat = library ? probed : lower(probed);
  const [input, output] = [IN, OUT].map((name) => streamPort(flat, name, "valid")?.net);
  const drivers = driversOf(flat.cells);
  const delay = input && output && plainDelay((net) => drivers.get(net), input, output);
  const proven = library || (delay !== undefined && watched.length === 0);

  const latency =
    stated.latency ??
    delay ??
    (library || !input || !output ? Infinity : longestDelay(flat as FlatModule, input, output));
  if (!Number.isFinite(latency)) {
    fail("latency-unknown", {
      message: `The latency of ${show(built.name)} cannot be measured: its out_valid is not a plain delay of in_valid.`,
      hint: "Build it in stage(), and return its latency from the body.",
    });
  }
  const drain = Math.max(latency, stated.drain ?? 0);
  const measured = proven
    ? undefined
    : measureStage(flat as FlatModule, inputOf(described), described, drain);
  const found = measured
    ? measuredFindings(described, measured)
    : delay === undefined
      ? undefined
      : plainFindings(described, delay);

  const marked = watched.some(
    ({ stream }) => stream?.signal === "first" || stream?.signal === "last",
  );
  const stage: StageInfo = {
    ...described,
    outputs:
      library && !found ? described.outputs : { [OUT]: correctedOutput(described, found, marked) },
    latency: found?.latency ?? latency,
    drain: found ? Math.max(found.drain, drain > latency ? drain : 0) : drain,
    backlog: Math.max(found?.backlog ?? 0, stated.backlog ?? 0),
  };
  const { all, lasting } = found
    ? misstatementsOf(described, stated, found)
    : { all: [], lasting: [] };
  const handshake = probed.ports
    .filter(isHandshake)
    .map(({ stream, net }) => [portName(present(stream)), net] as const);
  const assertion = {
    stage,
    rateIsWrong: found?.rate !== undefined,
    probes: Object.fromEntries(handshake),
  };
  const notes = [...built.notes, ...all];
  const module = { ...built, ports, stage, notes, assertions: proven ? [] : [assertion] };
  return {
    module: probes.length > 0 ? tidy(module, new Set()) : module,
    stage,
    misstatements: lasting,
  };
}
