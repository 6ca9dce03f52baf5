/** The assertions on stages whose figures could not be proven at elaboration. */
import type { Net } from "../../netlist/cells.js";
import type { FlatModule } from "../../netlist/netlist.js";
import {
  inputOf,
  outputOf,
  stagesAfter,
  type StageAssertion,
  type StageInfo,
  type StreamInterface,
} from "../../netlist/stream-graph.js";
import { IN, OUT, resetOf, roleByName, type StreamSignal } from "../../netlist/stream-ports.js";
import {
  beatsPerFrame,
  PaceChecker,
  type RateChange,
  type StreamFormat,
} from "../../netlist/stream.js";
import { fail } from "../../support/diagnostics/diagnostic.js";
import { at, present } from "../../support/invariant.js";
import { show } from "../../support/options.js";
import { counted } from "../../support/text.js";
import { valueAt, type Column } from "../machine.js";

/** Idle clocks after the stated drain in which a late output is still noticed. */
const OVERTIME = 1024;

/** The nets whose values `StreamMonitor.observe` takes: the reset, and each assertion's probes. */
export function probesOf(flat: FlatModule): Net[] {
  const probes = (flat.assertions ?? []).flatMap((assertion) => Object.values(assertion.probes));
  return probes.length > 0 ? [resetOf(flat).port.net, ...probes] : [];
}

/** Which of a stage's figures the rest of the design is built on. */
interface Reliance {
  readonly spacing: boolean;
  /** The number of outputs and their times: a join pairs them, and padding counts them. */
  readonly rate: boolean;
  /** A join lines them up with registers. */
  readonly latency: boolean;
}

function relianceOn({ stage, rateIsWrong }: StageAssertion, design: StreamInterface): Reliance {
  const later = stagesAfter(design.graph, stage);
  const joined = !rateIsWrong && later.some(({ inputs }) => Object.keys(inputs).length > 1);
  return {
    spacing: later.length > 0 || design.backpressure,
    rate: joined || design.needsPadding,
    latency: joined && stage.up === stage.down && stage.drain === stage.latency,
  };
}

/** The fewest and the most output beats that a stage's rate allows for `beats` input beats. */
export function outputBeats(
  rate: RateChange,
  input: StreamFormat,
  output: StreamFormat,
  beats: number,
): { least: number; most: number } {
  // A decimator may give its output on the first or on the last of each group of inputs.
  const groups = (beats * input.lanes) / input.channels / rate.down;
  const beatsFor = (whole: number): number => (whole * rate.up * output.channels) / output.lanes;
  return {
    least: Math.floor(beatsFor(Math.floor(groups))),
    most: Math.ceil(beatsFor(Math.ceil(groups))),
  };
}

/** Follows one stage from a reset on. */
class StageMonitor {
  private readonly pace: PaceChecker;
  private readonly input: StreamFormat;
  private readonly output: StreamFormat;
  /** The clocks of the inputs whose outputs are not due yet. */
  private readonly pending: number[] = [];
  private clock = 0;
  private lastInput = -Infinity;
  private inputs = 0;
  private outputs = 0;

  constructor(
    private readonly stage: StageInfo,
    private readonly relied: Reliance,
  ) {
    [this.input, this.output] = [inputOf(stage), outputOf(stage)];
    this.pace = new PaceChecker(this.output.pace);
  }

  /** One clock. `level` gives a probe's value, or NaN if that is unknown or there is no such probe. */
  step(level: (name: string, signal: StreamSignal) => number): void {
    if (level(IN, "valid") === 1) this.take(level(IN, "ready"));
    if (level(OUT, "valid") === 1) this.give(level);
    if (this.pending[0] === this.clock - this.stage.drain) {
      this.pending.shift();
      const { least } = this.beatsFor(this.inputs - this.pending.length);
      if (this.outputs < least - this.stage.backlog) this.refuseRate("fewer");
    }
    this.clock++;
  }

  /** For how many clocks with these levels nothing comes, goes or falls due. */
  quietClocks(level: (name: string, signal: StreamSignal) => number): number {
    if (level(IN, "valid") === 1 || level(OUT, "valid") === 1) return 0;
    return (this.pending[0] ?? Infinity) + this.stage.drain - this.clock;
  }

  pass(quietClocks: number): void {
    this.clock += quietClocks;
  }

  private take(ready: number): void {
    if (ready === 0) {
      this.refuse(
        `is not ready for input ${this.inputs}, and a stream cannot wait`,
        "Give the design more clocks for each sample, or make the stage take a sample whenever one comes.",
      );
    }
    this.inputs++;
    this.lastInput = this.clock;
    if (this.relied.rate) this.pending.push(this.clock);
  }

  private give(level: (name: string, signal: StreamSignal) => number): void {
    const { stage, clock, output, relied } = this;
    const index = this.outputs++;
    if (level(OUT, "ready") === 0) {
      this.refuse(
        `offers output ${index} while its out_ready is low, but the stream takes it anyway`,
        "Hold that control high, and give the design backpressure: true.",
      );
    }
    if (clock - this.lastInput > stage.drain) {
      this.refuse(
        `gives output ${index} more than its stated ${counted(stage.drain, "clock")} after its last input`,
        "Return a drain from its body that covers its slowest output.",
      );
    }
    if (!this.pace.accepts(clock) && relied.spacing) {
      this.refuse(
        `gives output ${index} sooner after the one before than its spacing of ${output.spacing} allows`,
        "Return its true spacing from its body.",
      );
    }
    if (relied.rate && this.outputs > this.beatsFor(this.inputs).most) this.refuseRate("more");
    if (relied.latency && this.pending[0] !== clock - stage.latency) {
      this.refuse(
        `does not give output ${index} at its stated latency of ${stage.latency}`,
        "Return its true latency from its body, and a drain too if the latency varies.",
      );
    }
    const length = beatsPerFrame(output) ?? 1;
    const wrongMark = (signal: StreamSignal, place: number): boolean =>
      level(OUT, signal) === Number(index % length !== place);
    if (wrongMark("first", 0) || wrongMark("last", length - 1)) {
      this.refuse(
        `marks output ${index} wrongly for packets of ${counted(length, "sample")}`,
        "Give every packet the same length.",
      );
    }
  }

  private beatsFor(inputs: number): ReturnType<typeof outputBeats> {
    return outputBeats(this.stage, this.input, this.output, inputs);
  }

  private refuseRate(comparison: "more" | "fewer"): never {
    const { up, down } = this.stage;
    return this.refuse(
      `gives ${comparison} outputs than the ${up} for every ${counted(down, "input")} that it states`,
      "Correct its up and down, or its latency and drain if the outputs are only late.",
    );
  }

  private refuse(fault: string, hint: string): never {
    const { kind, location } = this.stage;
    return fail("stage-assertion", {
      message: `The stage ${show(kind)} ${fault}.`,
      hint,
      location,
    });
  }
}

type Places = Partial<Record<string, Partial<Record<StreamSignal, number>>>>;

/** Checks a design's assertions on every clock of a simulation. A failed one is a `DesignError`. */
export class StreamMonitor {
  readonly probes: readonly Net[];
  /** How many more idle clocks it wants to see once the design should have drained. */
  readonly overtime: number;
  private readonly assertions: readonly StageAssertion[];
  /** For each assertion, by stream and signal: the place of its net among `probes`. */
  private readonly places: readonly Places[];
  private readonly resetLevel: number;
  private stages: StageMonitor[] | undefined;

  constructor(
    flat: FlatModule,
    private readonly design: StreamInterface,
  ) {
    this.assertions = flat.assertions ?? [];
    this.probes = probesOf(flat);
    this.places = this.assertions.map(({ probes }) => {
      const places: Places = {};
      for (const [port, net] of Object.entries(probes)) {
        const { name, signal } = present(roleByName(port));
        (places[name] ??= {})[signal] = this.probes.indexOf(net);
      }
      return places;
    });
    this.overtime = this.probes.length > 0 ? design.drain + OVERTIME : 0;
    this.resetLevel = Number(resetOf(flat).asserted);
  }

  /** Takes a column for each of `probes`. */
  observe(cycles: number, columns: readonly Column[]): void {
    const { assertions, design } = this;
    if (assertions.length === 0) return;
    let cycle = 0;
    const isSteady = columns.every((column) => typeof column === "number");
    const levels = this.places.map(
      (places) =>
        (name: string, signal: StreamSignal): number =>
          valueAt(columns[places[name]?.[signal] ?? columns.length] ?? NaN, cycle),
    );
    for (; cycle < cycles; cycle++) {
      if (valueAt(at(columns, 0), cycle) === this.resetLevel) {
        this.stages = undefined;
        continue;
      }
      this.stages ??= assertions.map((one) => new StageMonitor(one.stage, relianceOn(one, design)));
      if (isSteady) {
        const quiet = this.stages.map((stage, index) => stage.quietClocks(at(levels, index)));
        const passed = Math.min(cycles - 1 - cycle, ...quiet);
        for (const stage of this.stages) stage.pass(passed);
        cycle += passed;
      }
      this.stages.forEach((stage, index) => {
        stage.step(at(levels, index));
      });
    }
  }
}
