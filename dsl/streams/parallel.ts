import { isDeepStrictEqual } from "node:util";
import type { StageInfo } from "../../src/netlist/stream-graph.js";
import { IN, OUT } from "../../src/netlist/stream-ports.js";
import { outputCount } from "../../src/netlist/stream.js";
import { typeName, type FixedType, type WordType } from "../../src/netlist/types.js";
import { fail } from "../../src/support/diagnostics/diagnostic.js";
import { at, present } from "../../src/support/invariant.js";
import { LIMITS } from "../../src/support/limits.js";
import { chunks, maxOf } from "../../src/support/lists.js";
import { withSourceLocation } from "../../src/support/location.js";
import { checkFunction, checkInteger } from "../../src/support/options.js";
import { counted } from "../../src/support/text.js";
import { originOf } from "../circuit.js";
import { registeredForClock } from "../parts/cut.js";
import type { Scope } from "../scope.js";
import { netOf, type Signal } from "../signal.js";
import { kindOf, mapWords, unify, type Beat } from "../stream.js";
import { alignStreams } from "./align.js";
import type { Link } from "./assembly.js";
import { refuseMisstatement, type Misstatement } from "./check.js";
import { ANY_FLOW } from "./define.js";
import type { StageDefinition } from "./definition.js";
import { perSample } from "./model.js";
import { behaviourOf, extentOfBranches, Stage, type Chainable, type FlowOf } from "./stage.js";

/** Rate changes that give the same counts this far give the same counts for ever. */
const COUNTS_COMPARED = LIMITS.rateFactor;

function checkAlike(first: Link, other: Link, index: number): void {
  const describe = ({ format }: Link): string =>
    `${format.channels === first.format.channels && format.channels === other.format.channels ? "" : `${counted(format.channels, "channel")} of `}${format.lanes > 1 ? `${format.lanes} lanes of ` : ""}${typeName(format.type)}`;
  if (
    kindOf(first.format.type) !== kindOf(other.format.type) ||
    first.format.lanes !== other.format.lanes ||
    first.format.channels !== other.format.channels
  ) {
    fail("type-mismatch", {
      message: `Branch 0 gives ${describe(first)}, but branch ${index} gives ${describe(other)}.`,
      hint: "Make every branch give the same kind of sample at the same rate.",
    });
  }
  if (isDeepStrictEqual(first.history.rateChanges, other.history.rateChanges)) return;
  for (let inputs = 1; inputs <= COUNTS_COMPARED; inputs++) {
    const [a, b] = [first, other].map(({ history }) => outputCount(inputs, history.rateChanges));
    if (a === b) continue;
    fail("unsupported-combination", {
      message: `From ${inputs} inputs, branch 0 gives ${a} outputs but branch ${index} gives ${b}.`,
      hint: "Give every branch the same rate change.",
    });
  }
}

function checkFixedRates(stages: readonly StageInfo[]): void {
  const variable = stages.find(({ variableRate }) => variableRate);
  if (!variable) return;
  fail("unsupported-combination", {
    message: `The rate of this ${variable.kind} is set at run time, so parallel() cannot line its branches up.`,
    hint: "Put the stage before or after parallel(), or give it a fixed rate.",
  });
}

/** A wrong latency or rate would pair the wrong samples, unless every branch is wrong alike. */
function checkFigures(links: readonly Link[]): void {
  const count = ({ misstatements }: Link, { diagnostic }: Misstatement): number =>
    misstatements.filter((other) => other.diagnostic.message === diagnostic.message).length;
  const uneven = links
    .flatMap(({ misstatements }) => misstatements)
    .find((one) => links.some((link) => count(link, one) !== count(at(links, 0), one)));
  if (uneven) refuseMisstatement(uneven, "parallel() lines its branches up by that figure.");
}

/** Every branch's words with one type and one range, so that `combine` may treat them alike. */
function commonFormat(m: Scope, beats: readonly Beat<WordType>[]): Beat<WordType>[] {
  const { data, range } = unify(m, beats.flat());
  const widened = mapWords(data, ({ net }) => {
    const wire = m.builder.wire(net.type, range);
    m.builder.drive(wire, net);
    return m.signal<WordType>(wire);
  });
  return chunks(widened, at(beats, 0).length);
}

function sum(...words: Signal<WordType>[]): Signal<WordType> {
  return words.reduce((a, b) => a.add(b));
}

/**
 * Feeds the stream to every branch, and joins their outputs sample by sample, whatever their
 * latencies. `combine` takes one word from each branch, and adds them unless given.
 */
export function parallel<
  const Branches extends readonly [Chainable, ...Chainable[]],
  T extends WordType = FixedType,
>(
  branches: Branches,
  combine?: (...words: { [Index in keyof Branches]: Signal<T> }) => Signal<T>,
): Stage<FlowOf<Branches[number]>> {
  checkInteger(
    "The number of branches",
    Array.isArray(branches) ? branches.length : undefined,
    1,
    LIMITS.lanes,
  );
  checkFunction("combine", combine ?? sum);
  const origin = originOf(parallel);
  const steps = branches.map(behaviourOf);
  const combined = (m: Scope, beats: readonly Beat<WordType>[]): Beat<WordType> => {
    const alike = commonFormat(m, beats);
    return mapWords(at(alike, 0), (_, lane, part) => {
      const words = alike.map((beat) => at(at(beat, lane), part));
      return m.signal(
        netOf(m, ((combine ?? sum) as (...all: Signal<WordType>[]) => Signal<WordType>)(...words)),
      );
    });
  };
  const model = perSample<WordType>((words, { m }) => {
    const beats = chunks(words, words.length / steps.length).map((sample) => [sample]);
    return combined(m, beats).flat();
  });
  const join = (fork: Link, links: readonly Link[]): StageDefinition => ({
    ...{
      kind: "join",
      origin: { ...origin, library: true },
      accepts: Object.values(ANY_FLOW),
      up: 1,
      down: 1,
    },
    body: (m, inputs) => {
      const streams = Object.values(inputs);
      const histories = links.map(({ history }) => history);
      const { valid, beats, latency } = alignStreams(m, streams, histories, fork.history);
      const joined = combined(m, beats);
      const spacing = Math.min(...streams.map(({ format }) => format.spacing));
      const { latency: own, ...output } = registeredForClock(m, { valid, data: joined });
      return {
        outputs: { [OUT]: { ...output, spacing } },
        latency: latency + own,
        model: [model],
        summary: `${steps.length} branches`,
        noise: { sources: [], adds: !combine },
      };
    },
  });

  return new Stage(
    {
      spacingFor: (spacing) => maxOf(steps, (step) => step.spacingFor(spacing)),
      connect: (assembly, input, name) => {
        const before = assembly.graph.stages.length;
        const links = steps.map((step) => step.connect(assembly, input, name));
        withSourceLocation(origin.location, () => {
          if (links.length > 1) checkFixedRates(assembly.graph.stages.slice(before));
          links.forEach((link, index) => {
            checkAlike(at(links, 0), link, index);
          });
        });
        checkFigures(links);
        const inputs = Object.fromEntries(links.map((link, index) => [`${IN}${index}`, link]));
        return present(assembly.place(join(input, links), inputs, name)[OUT]);
      },
    },
    extentOfBranches(branches),
  );
}
