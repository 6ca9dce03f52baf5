import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { testbench } from "../hdl/bench/testbench.js";
import { cyclesOf, type Trace } from "../hdl/bench/trace.js";
import { builtHdl, EXTENSIONS } from "../hdl/emit.js";
import { modelFiles } from "../hdl/models.js";
import { outermostName, portNames, topName } from "../hdl/names.js";
import type { Target } from "../hdl/options.js";
import { outermost, type Netlist } from "../netlist/netlist.js";
import { wrap } from "../netlist/types.js";
import { fail } from "../support/diagnostics/diagnostic.js";
import { present } from "../support/invariant.js";
import { OUTSIDE_SIMULATORS, type SimulatorName } from "./simulators.js";
import { runTool, type Command, type Outcome } from "./tools.js";

/** Which outside simulator `verify` runs, and on what. */
export interface ReplayOptions {
  /** `icarus` unless given. GHDL runs the VHDL, and the others the Verilog. */
  readonly simulator?: SimulatorName | undefined;
  /** Whether the HDL has DSP primitives, as it does unless given, or plain logic. */
  readonly target?: Target | undefined;
  /** The text of a file that was emitted earlier, to run in place of a fresh one. */
  readonly source?: string | undefined;
  /** In seconds, for compiling and running together. */
  readonly timeout?: number | undefined;
}

/** How much a passing run of an outside simulator compared. */
export interface Verdict {
  /** How many clock cycles it ran. */
  readonly cycles: number;
  /** How many values of output ports were known, and so compared. */
  readonly values: number;
}

const DEFAULT_TIMEOUT = 600;
const LONGEST_TIMER = 2 ** 31 - 1;
const QUOTED_LINES = 12;
const PASS = /^PASS: (\d+) cycles, (\d+) values$/m;
const MISMATCH = /FAIL: cycle (\d+), port +(\w+): expected (\w+), got (\w+)/;

function failOnMismatch(netlist: Netlist, title: string, output: string): void {
  const [, cycle, hdlName, expected, actual] = MISMATCH.exec(output) ?? [];
  if (cycle === undefined) return;
  const [top, moduleName] = [outermost(netlist), outermostName(netlist)];
  const names = portNames(top, moduleName);
  const { name, net } = present(top.ports.find((p) => names.get(p.name) === hdlName));
  const shown = (digits = ""): string => {
    if (!/^[\da-f]+$/.test(digits)) return "an unknown value";
    return net.type.kind === "fixed"
      ? String(wrap(BigInt(`0x${digits}`), net.type))
      : `0x${digits}`;
  };
  fail("hdl-mismatch", {
    message: `In cycle ${cycle}, ${title} gives ${shown(actual)} on port ${name}, where ${shown(expected)} is expected.`,
    hint: "If the HDL was edited, or the design has changed since, build it again. Otherwise this is a bug in Tapline: please report it.",
    location: netlist.top.location,
  });
}

/** Runs the commands in a temporary folder, up to the first that does not succeed. */
async function runAll(
  files: ReadonlyMap<string, string>,
  commands: readonly Command[],
  seconds: number,
): Promise<Outcome & { program: string }> {
  const folder = await mkdtemp(join(tmpdir(), "tapline-"));
  try {
    for (const [path, text] of files) {
      await mkdir(dirname(join(folder, path)), { recursive: true });
      await writeFile(join(folder, path), text);
    }
    const deadline = performance.now() + Math.min(seconds * 1000, LONGEST_TIMER);
    let last;
    for (const command of commands) {
      const left = Math.max(deadline - performance.now(), 1);
      last = { ...(await runTool(command, folder, left)), program: command[0] };
      if (last.ending !== "succeeded") break;
    }
    return present(last);
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Replays a trace on the netlist's HDL in an outside simulator. A difference is a `DesignError`. */
export async function replay(
  netlist: Netlist,
  trace: Trace,
  options: ReplayOptions = {},
): Promise<Verdict> {
  const { simulator = "icarus", target, timeout = DEFAULT_TIMEOUT } = options;
  const { title, language, installation, commands } = OUTSIDE_SIMULATORS[simulator];
  const { location } = netlist.top;
  if (!trace.some(({ outputs }) => Object.values(outputs).some((value) => value !== undefined))) {
    fail("nothing-compared", {
      message: `No output of the design is known in any of ${trace.length} cycles.`,
      hint: "Give its registers a reset or an initial value, or run more cycles.",
      location,
    });
  }

  const extension = `.${EXTENSIONS[language]}`;
  const bench = testbench(netlist, trace, { language });
  const models = modelFiles(netlist, { language, target });
  const design = builtHdl(netlist, { language, target });
  const own = new Map([...design.sources, ...design.tables, ...bench.files]);
  if (options.source !== undefined) own.set(topName(netlist) + extension, options.source);
  const sources = [...own.keys()].filter((path) => path.endsWith(extension));
  const compilation = { bench: bench.name, models: [...models.keys()], sources };
  const files = new Map([...models, ...own]);
  const { ending, output, program } = await runAll(files, commands(compilation), timeout);

  if (ending === "missing") {
    fail("simulator-missing", {
      message: `${title} is not installed: there is no ${program} on the PATH.`,
      hint: `Install it with ${installation}, or choose another simulator.`,
      location: undefined,
    });
  }
  if (ending === "timed out") {
    fail("simulator-timeout", {
      message: `${title} did not finish within ${timeout} seconds.`,
      hint: "Allow more time, or run fewer cycles.",
      location,
    });
  }
  failOnMismatch(netlist, title, output);
  const [, cycles, values] = PASS.exec(output) ?? [];
  if (ending === "succeeded" && Number(cycles) === cyclesOf(trace)) {
    return { cycles: Number(cycles), values: Number(values) };
  }
  const lines = output.trim().split("\n");
  const firstError = lines.findIndex((line) => /error/i.test(line));
  const quoted = lines.slice(Math.max(firstError, 0)).slice(0, QUOTED_LINES);
  return fail("simulator-failed", {
    message: `${title} stopped before the testbench's verdict. ${program} said:\n${quoted.join("\n")}`,
    hint: "If the HDL was edited, mend it or build it again.",
    location,
  });
}
