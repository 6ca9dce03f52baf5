import { maxOf } from "../../support/lists.js";
import { columns, separated } from "../print/layout.js";
import { shapeOf } from "../print/verilog.js";
import { benchComments, type BenchPlan, type BenchPort } from "./plan.js";

export function verilogBench(plan: BenchPlan): string {
  const { inputs, outputs, clocks, fieldWidth, vectorFile } = plan;
  const lines = (depth: number, items: readonly string[]): string =>
    items.join(`\n${"  ".repeat(depth)}`);
  const declarations = columns([
    ...clocks.map(({ signal }) => ["reg", shapeOf(signal), `${signal.name} = 0;`]),
    ...inputs.map(({ signal }) => ["reg", shapeOf(signal), `${signal.name};`]),
    ...outputs.map(({ signal }) => ["wire", shapeOf(signal), `${signal.name};`]),
  ]);
  const pins = columns(
    [...clocks, ...inputs, ...outputs].map(({ port, signal }) => [
      `.${port.name}`,
      `(${signal.name})`,
    ]),
  );
  const drive = ({ signal }: BenchPort): string =>
    `read_field; ${signal.name} = field[${signal.width - 1}:0];`;
  const check = ({ port, signal }: BenchPort): string => {
    const spare = fieldWidth - port.width;
    return `check("${port.name}", ${spare > 0 ? `{${spare}'b0, ${signal.name}}` : signal.name});`;
  };
  const nameBits =
    8 *
    Math.max(
      maxOf(outputs, ({ port }) => port.name.length),
      1,
    );
  const [format = "", version = ""] = plan.format.split(" ");
  const repeats = [
    "read_field;",
    "repeat (field[31:0]) begin",
    "  cycle = cycle + 1;",
    "  #4;",
    ...(plan.held ?? []).flatMap(({ port, signal: { name } }, bit) => [
      `  if (${name} !== held[${bit}]) begin`,
      `    $display("FAIL: cycle %0d, port ${port.name}: expected %0h, got %0h", cycle, held[${bit}], ${name});`,
      "    $fatal(1);",
      "  end",
    ]),
    "  #1;",
    ...clocks.map(({ signal }) => `  ${signal.name} = ~${signal.name};`),
    "  #5;",
    ...clocks.map(({ signal }) => `  ${signal.name} = 0;`),
    "end",
  ];
  const body = [
    ...inputs.map(drive),
    "#4;",
    ...outputs.map(check),
    ...(plan.held ?? []).map(({ signal }, bit) => `held[${bit}] = ${signal.name};`),
    "#1;",
    ...clocks.map(drive),
    "#5;",
    ...clocks.map(({ signal }) => `${signal.name} = 0;`),
    ...(plan.held ? repeats : []),
  ];

  return `${lines(
    0,
    benchComments(plan).map((line) => `// ${line}`),
  )}

\`timescale 1ns / 1ps

module ${plan.name};
  localparam CYCLES = ${plan.cycles};

  ${lines(1, declarations)}

  ${plan.top} dut (
    ${lines(2, separated(pins, ","))}
  );

  integer vectors, version, character, cycle, compared;
  reg [${fieldWidth - 1}:0] field;
  reg known;${plan.held ? `\n  reg [${plan.held.length - 1}:0] held;` : ""}

  // Verilog-2005 has no standard way to end with a status other than 0.
  task stop;
\`ifdef __ICARUS__
    $finish_and_return(1);
\`else
    $stop;
\`endif
  endtask

  task read_field;
    if ($fscanf(vectors, "%h", field) != 1) begin
      $display("FAIL: the vectors end in cycle %0d", cycle);
      stop;
    end
  endtask

  task check(input [${nameBits - 1}:0] port, input [${fieldWidth - 1}:0] actual);
    begin
      read_field;
      known = field[0];
      read_field;
      if (known) compared = compared + 1;
      if (known && actual !== field) begin
        $display("FAIL: cycle %0d, port %0s: expected %0h, got %0h", cycle, port, field, actual);
        stop;
      end
    end
  endtask

  initial begin
    vectors = $fopen("sim/${vectorFile}", "r");
    if (vectors == 0) vectors = $fopen("${vectorFile}", "r");
    version = 0;
    if (vectors != 0) character = $fscanf(vectors, "${format} %d", version);
    if (version != ${version}) begin
      $display("FAIL: cannot read ${vectorFile}");
      stop;
    end
    while (character != 10 && character != -1) character = $fgetc(vectors);

    compared = 0;
    #1;
    for (cycle = 0; cycle < CYCLES; cycle = cycle + 1) begin
      ${lines(3, body)}
    end

    if (compared == 0) begin
      $display("FAIL: nothing was compared");
      stop;
    end
    $display("PASS: %0d cycles, %0d values", cycle, compared);
    $finish;
  end
endmodule
`;
}
