import { circuit, design, elaborate, fir, sint, systolic, uint } from "tapline";
import { describe, expect, it } from "vitest";
import { designFiles } from "../../src/hdl/emit.js";
import { topName } from "../../src/hdl/names.js";
import type { HdlOptions } from "../../src/hdl/options.js";
import { quartusFiles, quartusWarnings } from "../../src/hdl/quartus/project.js";
import { questaScript } from "../../src/hdl/quartus/scripts.js";
import { outermost, type Netlist } from "../../src/netlist/netlist.js";
import { hasTool } from "../support/environment.js";
import { run, writeFiles } from "./tools.js";

/** Prints each of Quartus's commands in place of running it. Quartus reads `a[*]` as a name. */
const STUBS = `
fconfigure stdout -encoding utf-8
set ::quartus(qip_path) "my project"
proc * {} { return {[*]} }
proc get_ports {name} { return "port $name" }
rename package {}
foreach command {
  set_global_assignment set_instance_assignment create_clock package set_module_property
  add_fileset set_fileset_property add_fileset_file
  add_interface set_interface_property add_interface_port
  load_package project_open execute_module project_close onerror onbreak vlib vlog vcom vsim run quit
} { proc $command args "puts -nonewline \\[join \\[list $command {*}\\$args\\] |\\]\\\\x01" }
source [lindex $argv 0]
`;

function commands(netlist: Netlist, ending: string, options: HdlOptions = {}) {
  const files = quartusFiles(netlist, [...designFiles(netlist, options).keys()], options);
  const folder = writeFiles([...files, ["stubs.tcl", STUBS]]);
  const script = `quartus/${topName(netlist)}${ending}`;
  const { status, output } = run(folder, "tclsh", "stubs.tcl", script);
  expect(status, output).toBe(0);
  return output.split("\x01").slice(0, -1);
}

const build = (options: object, name = "rx") =>
  elaborate(design(name, { input: sint(12), ...options }, fir(systolic, { taps: 4 })));

describe.runIf(hasTool("tclsh"))("the Quartus project", () => {
  it("lists the part, the design's HDL and no model, and makes all but the clock virtual", () => {
    const virtual = "rst in_valid in_data[*] coef_write coef_address[*] coef_data[*]";
    expect(commands(build({ device: "1SG280LU3F50E3VGS2" }), ".qsf")).toEqual([
      ...[
        "FAMILY|Stratix 10",
        "DEVICE|1SG280LU3F50E3VGS2",
        "TOP_LEVEL_ENTITY|rx",
        "PROJECT_OUTPUT_DIRECTORY|output_files",
        "VERILOG_FILE|../rx.v",
        "SDC_FILE|rx.sdc",
      ].map((rest) => `set_global_assignment|-name|${rest}`),
      ...`${virtual} in_ready out_valid out_data[*]`
        .split(" ")
        .map((port) => `set_instance_assignment|-name|VIRTUAL_PIN|ON|-to|${port}`),
    ]);
  });

  it("names only the family, and warns, when no part number is known", () => {
    const netlist = build({ device: "GX 850" });
    expect(commands(netlist, ".qsf").join()).not.toContain("DEVICE");
    expect(quartusWarnings(netlist)).toMatchObject([
      { code: "part-number-needed", hint: expect.stringContaining("1SG085") },
    ]);
    expect(quartusWarnings(build({}))).toEqual([]);
  });

  it("has the wrapper as its top, and in its .qip", () => {
    const netlist = build({ bus: "axi4-stream", clock: 300e6 });
    expect(commands(netlist, ".qsf").join()).toContain("TOP_LEVEL_ENTITY|rx_axis");
    expect(commands(netlist, ".sdc")).toEqual(["create_clock|-name|aclk|-period|3.333|port aclk"]);
    expect(commands(netlist, ".qip", { language: "vhdl" })).toEqual([
      "set_global_assignment|-name|VHDL_FILE|my project/../rx.vhd",
      "set_global_assignment|-name|VHDL_FILE|my project/../rx_axis.vhd",
    ]);
  });

  it("constrains each bit of a port of clocks", () => {
    const pair = circuit("pair", (m) => {
      const [clocks, x] = [m.clock(2), m.input(uint(1))];
      return { inputs: { clocks, x }, outputs: { y: x.reg({ clock: clocks.bit(1) }) } };
    });
    expect(commands(elaborate(design("pair", { clock: 1e8 }, pair)), ".sdc")).toEqual(
      [0, 1].map((bit) => `create_clock|-name|clocks[${bit}]|-period|10.000|port clocks[${bit}]`),
    );
  });

  it.each([undefined, "avalon-st", "axi4-stream"])("offers each port of %s once", (bus) => {
    const netlist = build({ bus, channels: 3, backpressure: true });
    const script = commands(netlist, "_hw.tcl").map((line) => line.split("|"));
    const offered = script
      .filter(([command]) => command === "add_interface_port")
      .map(([, , name, , direction, width]) => `${name} ${direction.toLowerCase()} ${width}`);
    const ports = outermost(netlist).ports.map(
      ({ name, direction, net }) => `${name} ${direction} ${net.type.width}`,
    );
    const extra = bus === "avalon-st" ? ["ast_sink_channel input 2"] : [];
    expect(offered.sort()).toEqual([...ports, ...extra].sort());
    const type = bus === "axi4-stream" ? "axi4stream" : "avalon_streaming";
    expect(script).toContainEqual(["add_interface", "source", type, "start"]);
  });

  it.each([undefined, "avalon-st"])("gives the sink of %s every channel of the source", (bus) => {
    const script = commands(build({ bus, channels: 3 }), "_hw.tcl").join("\n");
    const channels = (side: string) => [
      new RegExp(`\\|${side}\\|\\w+\\|channel\\|\\w+\\|(\\d)`).exec(script)?.[1],
      new RegExp(`\\|${side}\\|maxChannel\\|(\\d)`).exec(script)[1],
    ];
    expect(channels("sink")).toEqual(channels("source"));
    if (bus) expect(channels("sink")).toEqual(["2", "2"]);
  });

  it.each(["verilog", "vhdl"])("offers %s to a simulation in either language", (language) => {
    const script = commands(build({}), "_hw.tcl", { language });
    for (const kind of ["SIM_VERILOG", "SIM_VHDL"])
      expect(script).toContain(`set_fileset_property|${kind}|TOP_LEVEL|rx`);
  });

  it("is compiled by a script that runs from any folder", () => {
    expect(commands(build({}), "_compile.tcl")).toEqual([
      "load_package|flow",
      "project_open|rx",
      ...["syn", "fit", "sta"].map((tool) => `execute_module|-tool|${tool}`),
      "project_close",
    ]);
  });

  it.each([
    ["verilog", "vlog|../rx.v|rx_tb.v", "-L|fourteennm_ver|work.rx_tb"],
    ["vhdl", "vcom|../rx.vhd|rx_tb.vhd", "-L|fourteennm|work.rx_tb"],
  ])("has a Questa script for %s that leaves our models out", (language, compile, load) => {
    const netlist = build({});
    const sources = [...designFiles(netlist, { language }).keys()];
    const [path, text] = questaScript(netlist, "rx_tb", sources, { language });
    const folder = writeFiles([
      [path, text],
      ["stubs.tcl", STUBS],
    ]);
    expect(run(folder, "tclsh", "stubs.tcl", path).output.split("\x01").slice(0, -1)).toEqual([
      "onerror|quit -f -code 1",
      "vlib|work",
      compile,
      expect.stringContaining(load),
      "onbreak|quit -f -code 1",
      "run|-all",
      "quit|-f|-code|0",
    ]);
  });

  it("keeps a design's name as text", () => {
    const name = 'a "b" $c [puts d] {e \\ größe\nputs f;\\';
    const netlist = build({}, name);
    expect(commands(netlist, "_hw.tcl")).toContain(`set_module_property|DISPLAY_NAME|${name}`);
    expect(commands(netlist, ".qsf")[0]).toBe("set_global_assignment|-name|FAMILY|Stratix 10");
  });
});
