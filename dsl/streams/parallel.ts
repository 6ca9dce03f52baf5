import { outputCount, spacedBy } from "../../src/netlist/stream.js";
import { BIT, typeName, type FixedType, type WordType } from "../../src/netlist/types.js";
import { fail } from "../../src/support/diagnostics/diagnostic.js";
import { at } from "../../src/support/invariant.js";
import { LIMITS } from "../../src/support/limits.js";
import { maxOf } from "../../src/support/lists.js";
import { withSourceLocation } from "../../src/support/location.js";
import { checkFunction, checkInteger } from "../../src/support/options.js";
import { originOf } from "../circuit.js";
import { powerOfTwoAtLeast } from "../parts/counter.js";
import { queue, QUEUE_LATENCY } from "../parts/queue.js";
import { UNRESET } from "../parts/sum.js";
import type { Scope } from "../scope.js";
import { netOf, type Signal } from "../signal.js";
import type { Link } from "./assembly.js";
import { ANY_FLOW } from "./define.js";
import { connectLeaf, type Leaf } from "./leaf.js";
import { behaviourOf, Stage, type Chainable, type FlowOf } from "./stage.js";
import { kindOf, mapWords, unify, type Beat } from "./stream.js";

/** Rate changes that give the same counts this far give the same counts for ever. */
const COUNTS_COMPARED = LIMITS.rateFactor;

function checkAlike(first: Link, other: Link, index: number): void {
  const describe = ({ format }: Link): string =>
    `${format.lanes > 1 ? `${format.lanes} lanes of ` : ""}${typeName(format.type)}`;
  if (
    kindOf(first.format.type) !== kindOf(other.format.type) ||
    first.format.lanes !== other.format.lanes
  ) {
    fail("type-mismatch", {
      message: `Branch 0 gives ${describe(first)}, but branch ${index} gives ${describe(other)}.`,
      hint: "Make every branch give the same kind of sample at the same rate.",
    });
  }
  for (let inputs = 1; inputs <= COUNTS_COMPARED; inputs++) {
    const [a, b] = [first, other].map(({ rateChanges }) => outputCount(inputs, rateChanges));
    if (a === b) continue;
    fail("unsupported-combination", {
      message: `From ${inputs} inputs, branch 0 gives ${a} outputs but branch ${index} gives ${b}.`,
      hint: "Give every branch the same rate change.",
    });
  }
}

/** Lines the branches up: by registers if each has a fixed latency, and otherwise by queues. */
function rejoin(
  m: Scope,
  input: Link,
  links: readonly Link[],
): Pick<Link, "valid" | "latency" | "drain"> & { beats: Beat<WordType>[] } {
  const latency = maxOf(links, (link) => link.latency);
  const drain = maxOf(links, (link) => link.drain);
  const rigid = (link: Link): boolean =>
    link.rateChanges.length === input.rateChanges.length &&
    link.drain - link.latency === input.drain - input.latency;
  if (links.every(rigid)) {
    const beats = links.map((link) =>
      mapWords(link.data, (word) => word.delay(latency - link.latency, UNRESET).named("balanced")),
    );
    const slowest = links.find((link) => link.latency === latency) ?? input;
    return { valid: slowest.valid, beats, latency, drain };
  }
  const ready = m.wire(BIT).named("branches_ready");
  const queues = links.map(({ valid, format }) => {
    const lead =
      Math.ceil((drain - input.drain + QUEUE_LATENCY) / format.spacing) +
      format.channels +
      format.lanes;
    return queue<WordType>(m, powerOfTwoAtLeast(2 * lead), valid, ready);
  });
  ready.drive(queues.map(({ valid }) => valid).reduce((all, valid) => all.and(valid)));
  const beats = links.map(({ data }, branch) => mapWords(data, at(queues, branch).carry));
  return { valid: ready, beats, latency: latency + QUEUE_LATENCY, drain: drain + QUEUE_LATENCY };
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
  combine: (...words: { [Index in keyof Branches]: Signal<T> }) => Signal<T> = (...words) =>
    words.reduce((a, b) => a.add(b)),
): Stage<FlowOf<Branches[number]>> {
  checkInteger(
    "The number of branches",
    Array.isArray(branches) ? branches.length : undefined,
    1,
    LIMITS.lanes,
  );
  checkFunction("combine", combine);
  const origin = originOf(parallel);
  const steps = branches.map(behaviourOf);
  // The join takes the branches side by side, as so many lanes of one stream.
  const body: Leaf["body"] = (m, { valid, data }) => {
    const lanes = data.length / steps.length;
    const joined = mapWords(data.slice(0, lanes), (_, lane, part) => {
      const words = steps.map((_step, branch) => at(at(data, branch * lanes + lane), part));
      return m
        .signal(netOf(m, (combine as (...all: Signal<WordType>[]) => Signal<WordType>)(...words)))
        .reg(UNRESET);
    });
    return { valid: valid.reg(), data: joined, latency: 1, summary: `${steps.length} branches` };
  };
  const join: Leaf = {
    kind: "join",
    origin,
    accepts: Object.values(ANY_FLOW),
    up: 1,
    down: 1,
    body,
  };

  return new Stage({
    spacingFor: (spacing) => maxOf(steps, (step) => step.spacingFor(spacing)),
    connect: (assembly, input, name) => {
      const links = steps.map((step) => step.connect(assembly, input, name));
      const first = at(links, 0);
      withSourceLocation(origin.location, () => {
        links.forEach((link, index) => {
          checkAlike(first, link, index);
        });
      });
      const { beats, ...timing } = rejoin(assembly.m, input, links);
      const { data, ...words } = unify(assembly.m, beats.flat());
      const spacing = Math.min(...links.map(({ format }) => format.spacing));
      const format = { ...first.format, ...words, lanes: data.length, ...spacedBy(spacing) };
      const needsPadding = links.some((link) => link.needsPadding);
      return connectLeaf(join, assembly, { ...first, ...timing, data, format, needsPadding }, name);
    },
  });
}
