import {
  differenceRange,
  hull,
  narrowestType,
  only,
  productRange,
  sumRange,
  type Range,
} from "../../../src/netlist/range.js";
import { partCount, partType, type WordType } from "../../../src/netlist/types.js";
import { widthAdvice } from "../../../src/pack/generated/advice.js";
import { isFast } from "../../../src/stratix10/delays.js";
import { at } from "../../../src/support/invariant.js";
import { chunks, maxOf, sumOf, times } from "../../../src/support/lists.js";
import { DelayLine } from "../../parts/delay-line.js";
import { heldUntil, later, type Timed } from "../../parts/pipeline.js";
import { pipelinedSum, type Addend } from "../../parts/sum.js";
import type { Scope } from "../../scope.js";
import { mapWords, type Stream } from "../../stream.js";
import type { StageOutput } from "../../streams/definition.js";
import { allocate, type Allocation } from "./allocation.js";
import type { Convolution } from "./cascades.js";
import { RELOAD_PORTS, tapControls, type Controls } from "./controls.js";
import { FullRateOperands } from "./full-rate.js";
import type { OperandSource } from "./operands.js";
import { mostProducts } from "./plan.js";
import { isSingleRate, type Schedule } from "./schedule.js";
import { addendsOf, type GroupInSum } from "./sums.js";
import { bankLead, TapSource } from "./tap-source.js";
import { MIRROR_SIGNS, storedTaps, tapRange, type Taps } from "./taps.js";
import { TimeSharedOperands } from "./time-shared.js";

export interface Filter extends Pick<Convolution, "architecture" | "cascadeLimit"> {
  readonly taps: Taps;
  readonly schedule: Schedule;
}

/** One real convolution of a complex one: (a + jb)(c + jd) = (ac - bd) + j(ad + bc). */
interface RealConvolution {
  readonly allocation: Allocation;
  readonly part: number;
  readonly negative: boolean;
}

function termsOf(
  allocations: readonly Allocation[],
  sampleParts: number,
  outputPart: number,
): RealConvolution[] {
  return allocations.flatMap((allocation) => {
    const part = outputPart ^ allocation.taps.part;
    return part < sampleParts ? { allocation, part, negative: part === 1 && outputPart === 0 } : [];
  });
}

/** Every value that the sum of `terms` can take: for one real term, set by the sum of |h|. */
function outputRange(
  { input, outputPhases, up }: Schedule,
  terms: readonly RealConvolution[],
): Range {
  const samples = hull([input.range, only(0n)]);
  const phases = new Set(outputPhases.flatMap(({ outputs }) => outputs.map(({ phase }) => phase)));
  const bankCount = terms[0]?.allocation.taps.banks.length ?? 1;
  const rangeOf = (phase: number, bank: number): Range =>
    terms.reduce((total, { allocation: { taps }, negative }) => {
      const alone = { ...taps, banks: [at(taps.banks, bank)] };
      const branch = times(Math.ceil((taps.live.length - phase) / up), (index) =>
        tapRange(alone, phase + index * up),
      );
      const products = branch.map((tap) => productRange(tap, samples));
      return products.reduce(negative ? differenceRange : sumRange, total);
    }, only(0n));
  return hull([...phases].flatMap((phase) => times(bankCount, (bank) => rangeOf(phase, bank))));
}

function describe(
  { architecture, schedule, taps }: Filter,
  allocations: readonly Allocation[],
  steps: number,
): Pick<StageOutput, "summary" | "details"> {
  const { live, banks, reloadable } = at(taps.parts, 0);
  const { layout } = at(allocations, 0);
  const products = sumOf(allocations, ({ workload, layout: chosen }) =>
    maxOf(workload.lengths((chosen?.fold ?? "none") !== "none"), (length) => length),
  );
  const asked = [
    `${live.length} ${reloadable ? "loadable " : ""}${taps.parts.length > 1 ? "complex " : ""}tap${live.length === 1 ? "" : "s"}`,
    banks.length > 1 && `${banks.length} banks`,
    architecture,
    schedule.up > 1 && `up ${schedule.up}`,
    schedule.down > 1 && `down ${schedule.down}`,
  ];
  const built = [
    layout && layout.fold !== "none" && "folded",
    products < live.length && schedule.input.lanes === 1 && `${products} products`,
    steps > 1 && `shared over ${steps} clocks`,
  ];
  return {
    summary: asked.filter(Boolean).join(", "),
    details: built.flatMap((words) => (words ? [words] : [])),
  };
}

/** The source of the multipliers' samples, which takes the input `inputClocks` late. */
function operandsOf(
  m: Scope,
  input: Stream<WordType>,
  { schedule, taps }: Filter,
  allocations: readonly Allocation[],
  { bank, write }: Controls,
): { operands: OperandSource; line: DelayLine; inputClocks: number } {
  const set = at(taps.parts, 0);
  const multipliers = allocations.flatMap(({ lanes }) =>
    lanes.flat().flatMap((group) => group.multipliers),
  );
  const fullRate =
    isSingleRate(schedule) && multipliers.every((multiplier) => mostProducts(multiplier) === 1);
  // A sample must not overtake its bank, nor a write of the clock before. A sequencer takes longer
  // than any write. At a fast clock the input has a register, whose copies share its loads.
  const lead = fullRate ? bankLead(m, set) : 0;
  const writeClocks = fullRate ? (write?.time ?? 0) : 0;
  const bankClocks = Math.max(Number(isFast(m.target)), bank.time, writeClocks);
  const inputClocks = bankClocks + lead;
  const line = new DelayLine(m, input.valid.delay(inputClocks));
  const data = mapWords(input.data, (word) => later(word, inputClocks));
  const chosen = heldUntil(bank, bankClocks);
  const idleTapsAreZero = !set.reloadable && set.type.kind === "fixed";
  const operands = fullRate
    ? new FullRateOperands(m, line, data, chosen, lead)
    : new TimeSharedOperands(m, line, data, chosen, schedule, multipliers, idleTapsAreZero);
  return { operands, line, inputClocks };
}

export function buildFir(
  m: Scope,
  input: Stream<WordType>,
  filter: Filter,
): StageOutput & { latency: number; drain: number } {
  const { taps, schedule } = filter;
  const { format } = input;
  const allocations = taps.parts.map((set) => allocate(schedule, set));
  const sampleParts = partCount(format.type);
  const sampleType = partType(format.type);
  const { type: tapType, live, banks, reloadable } = at(taps.parts, 0);
  const planned = allocations.flatMap(({ workload, layout }) =>
    layout ? { workload, layout } : [],
  );
  for (const note of widthAdvice(planned)) m.builder.note(note);

  const controls = tapControls(m, taps.parts);
  const { operands, line, inputClocks } = operandsOf(m, input, filter, allocations, controls);
  let cascades = 0;
  const nextName = (): string => `chain${cascades++}`;

  const parts = times(Math.max(sampleParts, taps.parts.length), (part) =>
    termsOf(allocations, sampleParts, part),
  );
  const range = hull(parts.map((terms) => outputRange(schedule, terms)));
  const type =
    tapType.kind === "fixed"
      ? narrowestType(range, true, sampleType.fraction + tapType.fraction)
      : tapType;
  const groupsOf = (lane: number, terms: readonly RealConvolution[]): GroupInSum[] =>
    terms.flatMap(({ allocation, part, negative }) => {
      const tapSource = new TapSource(m, operands, allocation.taps, controls.write, lane);
      const fold = allocation.layout?.fold ?? "none";
      const convolution = { ...filter, m, operands, tapSource, part, nextName, fold };
      return at(allocation.lanes, lane).map((group) => ({ ...group, convolution, negative }));
    });
  const total = (addends: readonly Addend[]): Timed => {
    if (addends.length === 0) return { signal: m.constant(0, type), time: 0 };
    const { signal, time } = pipelinedSum(addends);
    return { signal: m.signal(m.builder.slice(signal.net, signal.type.fraction, type)), time };
  };
  const words = at(schedule.outputPhases, 0).outputs.flatMap((_, lane) =>
    parts.map((terms) => groupsOf(lane, terms)),
  );
  const sums = chunks(addendsOf(words).map(total), parts.length);
  line.complete();

  const time = maxOf(sums.flat(), (sum) => sum.time);
  const latency = inputClocks + operands.latency + time;
  return {
    valid: operands.done.delay(time),
    data: sums.map((sample) => sample.map((sum) => heldUntil(sum, time))),
    latency,
    drain: latency + operands.wait,
    spacing: isSingleRate(schedule) ? undefined : schedule.clocks,
    controls: controls.ports,
    ...describe(filter, allocations, operands.steps),
    response: taps.response,
    coefficients: taps.response && storedTaps(taps),
    reload: reloadable
      ? {
          ...RELOAD_PORTS,
          type: taps.parts.length > 1 ? { kind: "complex", part: tapType } : tapType,
          taps: live.length,
          banks: banks.length,
          mirror: MIRROR_SIGNS[at(taps.parts, 0).symmetry],
        }
      : undefined,
  };
}
