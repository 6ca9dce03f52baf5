/** The clock rate that the model of docs/timing.md expects of a design. */
import type { Cell } from "../netlist/cells.js";
import {
  outermost,
  PICOSECONDS,
  type Module,
  type Netlist,
  type SpeedGrade,
} from "../netlist/netlist.js";
import { FASTEST_CLOCK, meets, targetFor } from "../stratix10/delays.js";
import { findDevice } from "../stratix10/devices.js";
import { describe, netsOf, type TimingPath } from "./describe.js";
import { flatDesign, type FlatDesign } from "./flat.js";
import { pathsOf, type Path } from "./paths.js";

/** An estimate from a model of the device. It is not the result of a Quartus compile. */
export interface Timing {
  /** The highest clock rate that the model expects, in hertz. With several clocks, of the slowest. */
  readonly fmax: number;
  /** The design's clock in hertz, or `null` if it states none. */
  readonly clock: number | null;
  /** Whether `fmax` reaches that clock, or `null` if there is none. */
  readonly met: boolean | null;
  /** The fabric speed grade that the estimate is for. */
  readonly speedGrade: SpeedGrade;
  /** The slowest paths, slowest first. Of those with the same line and cause, only one is listed. */
  readonly paths: readonly TimingPath[];
}

const PATHS_LISTED = 5;
/** A large design has thousands of paths that read alike, and only these are put into words. */
const PATHS_READ = 2000;

interface Listed {
  readonly path: Path;
  readonly words: TimingPath;
}

/** The slowest paths that differ, and the slowest of each further clock. */
function listedPaths(flat: FlatDesign, grade: SpeedGrade): Listed[] {
  const listed = new Map<string, Listed>();
  const clocks = new Set<Path["clock"]>([undefined]);
  pathsOf(flat.module, grade).forEach((path, rank) => {
    const isWanted = listed.size < PATHS_LISTED && rank < PATHS_READ;
    if (!isWanted && clocks.has(path.clock)) return;
    clocks.add(path.clock);
    const words = describe(flat, path);
    const key = JSON.stringify([words.location, words.cause, words.clockName]);
    if (!listed.has(key)) listed.set(key, { path, words });
  });
  return [...listed.values()];
}

const ANALYSED = new WeakMap<Module, Partial<Record<SpeedGrade, Listed[]>>>();

function analysed(netlist: Netlist, grade: SpeedGrade): Listed[] {
  const top = outermost(netlist);
  const byGrade = ANALYSED.get(top) ?? {};
  ANALYSED.set(top, byGrade);
  return (byGrade[grade] ??= listedPaths(flatDesign(top), grade));
}

export function gradeOf(netlist: Netlist, device = netlist.device): SpeedGrade {
  return netlist.speedGrade ?? findDevice(device).speedGrade;
}

const CLOCK_NETWORK: TimingPath = {
  fmax: FASTEST_CLOCK,
  ...{ from: "the clock network", to: "the clock network", clockName: null, location: null },
  cause: "the rating of the clock network",
  cure: "No Stratix 10 is faster. Take more samples a clock.",
  floor: false,
  loop: false,
};

export function timingOf(netlist: Netlist, device?: string): Timing {
  const speedGrade = gradeOf(netlist, device);
  const own = analysed(netlist, speedGrade).map(({ words }) => words);
  const fmax = Math.min(own[0]?.fmax ?? Infinity, FASTEST_CLOCK);
  const location = netlist.top.location ?? null;
  const paths = own[0]?.fmax === fmax ? own : [{ ...CLOCK_NETWORK, location }, ...own];
  const { clock = null } = netlist;
  const met = clock === null ? null : meets(targetFor(clock, speedGrade), PICOSECONDS / fmax);
  return { fmax, clock, met, speedGrade, paths };
}

/** The cells on the listed paths that miss the clock, or on the slowest path if none does. */
export function slowCells(netlist: Netlist): Set<Cell> {
  const [flat, grade] = [flatDesign(outermost(netlist)), gradeOf(netlist)];
  const target = targetFor(netlist.clock, grade);
  const slow = analysed(netlist, grade).filter(
    ({ path }, rank) => rank === 0 || !meets(target, path.delay),
  );
  const nets = slow.flatMap(({ path }) => netsOf(path));
  return new Set(nets.flatMap((net) => flat.origin(net)?.cell ?? []));
}
