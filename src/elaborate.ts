import { busWrapper } from "./bus/wrapper.js";
import { checkClocks } from "./netlist/checks/clocks.js";
import { checkLoops } from "./netlist/checks/loops.js";
import { checkStructure } from "./netlist/checks/structure.js";
import { modulesOf } from "./netlist/hierarchy.js";
import { BUILD, isElaboratable, type Elaboratable, type Netlist } from "./netlist/netlist.js";
import { pack } from "./pack/pack.js";
import { withDuplicates } from "./pack/pipeline/duplicate.js";
import { checkClock } from "./response/design/units.js";
import { checkSignal } from "./response/noise/warnings.js";
import { lower } from "./stratix10/expand.js";
import { openIdlePins } from "./stratix10/idle-pins.js";
import { checkBlocks } from "./stratix10/legality/check.js";
import { checkMemories } from "./stratix10/memories.js";
import { fail, throwErrors } from "./support/diagnostics/diagnostic.js";
import { show } from "./support/options.js";
import { timingWarnings } from "./timing/warnings.js";

/** The checked word-level netlist of a design, as it was written. */
export function elaborateUnpacked(design: Elaboratable): Netlist {
  if (!isElaboratable(design)) {
    fail("invalid-option", {
      message: `elaborate() takes a design or a circuit, not ${show(design)}.`,
      hint: "Give a stage its input type with design(name, { input }, stage).",
    });
  }
  const netlist = design[BUILD]();
  throwErrors(modulesOf(netlist.top).flatMap(checkStructure));
  const flat = lower(netlist.top);
  throwErrors(checkLoops(flat));
  throwErrors(checkClocks(flat));
  return netlist;
}

/** The packed, checked netlist of a design or a circuit. Its faults throw a `DesignError`. */
export function elaborate(design: Elaboratable): Netlist {
  const packed = pack(elaborateUnpacked(design));
  const notes = modulesOf(packed.top).flatMap((module) => module.notes);
  const diagnostics = throwErrors([
    ...notes,
    ...checkBlocks(packed.top),
    ...modulesOf(packed.top).flatMap(checkMemories),
    ...checkClock(packed),
    ...checkSignal(packed),
  ]);
  const top = openIdlePins(withDuplicates(packed));
  const netlist = { ...packed, top, wrapper: busWrapper({ ...packed, top }) };
  return { ...netlist, diagnostics: [...diagnostics, ...timingWarnings(netlist)] };
}
