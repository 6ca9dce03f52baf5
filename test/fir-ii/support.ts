import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { elaborate, emitHdl, readFirII } from "tapline";
import { fileWith } from "../files/support.js";
import { scratchFolder } from "../support/environment.js";

const DEFAULTS = {
  clockRate: "100",
  inputRate: "100",
  inputBitWidth: 8,
  coeffBitWidth: 8,
  coeffScaling: "none",
  coeffSetRealValue: "3,-7,21,5,-1",
};
const listed = (settings, write) =>
  Object.entries({ ...DEFAULTS, ...settings }).map(([name, value]) => write(name, value));

export const moduleXml = (settings, name = "fir_0", more = 'autoexport="1"') =>
  `<module name="${name}" kind="altera_fir_compiler_ii" version="18.1" ${more}>
${listed(settings, (key, value) => `<parameter name="${key}" value="${value}" />`).join("\n")}
</module>`;
export const systemXml = (...modules) =>
  `<?xml version="1.0"?>\n<system>\n${modules.join("\n")}\n</system>\n`;

export const ipXml = (settings) => `<?xml version="1.0" ?>
<ipxact:component xmlns:altera="a" xmlns:ipxact="b"><ipxact:vendorExtensions>
<altera:entity_info><ipxact:name>altera_fir_compiler_ii</ipxact:name><ipxact:version>19.2.0</ipxact:version></altera:entity_info>
<altera:altera_module_parameters><ipxact:parameters>
${listed(settings, (key, value) => `<ipxact:parameter parameterId="${key}"><ipxact:name>${key}</ipxact:name><ipxact:value>${value}</ipxact:value></ipxact:parameter>`).join("\n")}
</ipxact:parameters></altera:altera_module_parameters></ipxact:vendorExtensions></ipxact:component>`;

export const generatedHdl = (settings, code = "module old_core (clk);\nendmodule", mark = "//") =>
  [
    code,
    `${mark} Retrieval info: <?xml version="1.0"?>`,
    `${mark}<!-- A licence & its terms -->`,
    `${mark} Retrieval info: <instance entity-name="altera_fir_compiler_ii" version="13.1" >`,
    ...listed(
      settings,
      (key, value) => `${mark} Retrieval info: \t<generic name="${key}" value="${value}" />`,
    ),
    `${mark} Retrieval info: </instance>`,
  ].join("\r\n");

export const projectWith = (settings) => fileWith(systemXml(moduleXml(settings)), "core.qsys");
export const coreWith = (settings) => elaborate(readFirII(projectWith(settings)));

/** Plain convolution. `tapsAt(channel, n)` gives the taps for the output that input n completes. */
export function convolved(samples, { channels = 1, up = 1, down = 1 }, tapsAt) {
  const count = Math.ceil(((samples.length / channels) * up) / down);
  return Array.from({ length: count * channels }, (_, index) => {
    const [time, channel] = [Math.floor(index / channels) * down, index % channels];
    return tapsAt(channel, Math.floor(time / up)).reduce((sum, tap, k) => {
      const n = (time - k) / up;
      const sample = Number.isInteger(n) && n >= 0 ? samples[n * channels + channel] : 0;
      return sum + BigInt(tap) * BigInt(sample);
    }, 0n);
  });
}

/**
 * Drives the wrapper in Icarus, by FIR II's port names, and gives the lines that the bench prints.
 * `wires` lists for each wire the samples of a packet that it carries, and `period` is the clocks
 * from one packet to the next. A word is a sample with its bank above it.
 */
export function inIcarus(netlist, words, { wires, period, host = "", stalls = false }) {
  const ports = netlist.wrapper.ports.map(({ name, direction, net }) => ({
    name,
    direction,
    width: net.type.width,
  }));
  const has = (name) => ports.some((port) => port.name === name);
  const width = ports.find(({ name }) => name === "ast_sink_data").width / wires.length;
  const [size, slots] = [wires.flat().length, wires[0].length];
  const beats = Array.from({ length: (words.length / size) * slots }, (_, beat) =>
    wires.reduceRight((high, wire) => {
      const word = words[Math.floor(beat / slots) * size + wire[beat % slots]] ?? 0;
      return (high << BigInt(width)) | BigInt.asUintN(width, BigInt(word));
    }, 0n),
  );
  const only = (name, text) => (has(name) ? text : "");
  const bench = `module bench;
${ports.map(({ name, direction, width }) => `${direction === "input" ? "reg" : "wire"} [${width - 1}:0] ${name}${direction === "input" ? " = 0" : ""};`).join("\n")}
${netlist.name.replaceAll("-", "_")} dut (${ports.map(({ name }) => `.${name}(${name})`)});
reg [${width * wires.length - 1}:0] beats [0:${beats.length - 1}];
integer i;
always #5 clk = !clk;
${only("coeff_in_clk", "always #8 coeff_in_clk = !coeff_in_clk;")}
${only("coeff_out_valid", 'always @(posedge coeff_in_clk) if (coeff_out_valid) $display("tap %0d", $signed(coeff_out_data));')}
${only("ast_source_ready", `always @(posedge clk) ast_source_ready <= ${stalls ? "$random % 4 == 0" : 1};`)}
always @(posedge clk) if (ast_source_valid ${only("ast_source_ready", "&& ast_source_ready")})
  $display("out %h %0d${only("ast_source_sop", " %0d %0d %0d")}", ast_source_data, ast_source_error${only("ast_source_sop", ", ast_source_channel, ast_source_sop, ast_source_eop")});
initial begin
  $readmemh("beats.hex", beats);
  repeat (4) @(posedge clk);
  reset_n <= 1;
  ${host}
  @(posedge clk);
  for (i = 0; i < ${beats.length}; i = i + 1) begin
    ast_sink_valid <= 1; ast_sink_data <= beats[i];
    ${only("ast_sink_sop", `ast_sink_sop <= i % ${slots} == 0; ast_sink_eop <= i % ${slots} == ${slots - 1};`)}
    @(posedge clk); ${only("ast_sink_ready", "while (!ast_sink_ready) @(posedge clk);")}
    ast_sink_valid <= 0;
    if (i % ${slots} == ${slots - 1}) repeat (${period - slots}) @(posedge clk);
  end
  repeat (${netlist.stream.drain + period + 800}) @(posedge clk);
  $finish;
end
endmodule`;
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "beats.hex"), beats.map((beat) => beat.toString(16)).join("\n"));
  writeFileSync(join(cwd, "all.v"), `${emitHdl(netlist, { target: "generic" })}\n${bench}\n`);
  const { stdout, stderr } = spawnSync(
    "sh",
    ["-c", "iverilog -g2012 -o run all.v && exec vvp -n run"],
    {
      cwd,
      encoding: "utf8",
      timeout: 120_000,
    },
  );
  if (stderr !== "") throw new Error(stderr);
  const rows = stdout.split("\n").map((line) => line.split(" "));
  const tagged = (tag) => rows.filter(([first]) => first === tag).map((row) => row.slice(1));
  return { beats: tagged("out"), taps: tagged("tap").map(Number) };
}

/** The samples in the beats that `inIcarus` gave. Their marks must be in place, and no error set. */
export function samplesOf(beats, wires, width) {
  const [size, slots] = [wires.flat().length, wires[0].length];
  const samples = [];
  beats.forEach(([data, ...marks], beat) => {
    const slot = beat % slots;
    const expected = slots === 1 ? [0] : [0, slot, Number(slot === 0), Number(slot === slots - 1)];
    if (marks.join() !== expected.join()) throw new Error(`Beat ${beat} has the marks ${marks}.`);
    wires.forEach((wire, index) => {
      if (slot >= wire.length) return;
      const word = BigInt.asIntN(width, BigInt(`0x${data}`) >> BigInt(index * width));
      samples[Math.floor(beat / slots) * size + wire[slot]] = word;
    });
  });
  return samples;
}
