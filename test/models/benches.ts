// A bench reads one line of bits per step (three clock bits, then the inputs) and writes one line of
// outputs. Its inputs leave registers at the very edge that clocks the blocks, so a race shows.

import {
  type Block,
  connections,
  type Net,
  netsOf,
  type Scenario,
  totalWidth,
} from "./scenario.js";

const names = (nets: Net[]) => nets.map(({ name }) => name);
const literals = ({ parameters }: Block) =>
  Object.entries(parameters).map(([name, value]) => [name, JSON.stringify(value)]);

function verilogInstance(block: Block, label: string, defparam = false) {
  const ports = connections(block).map(({ port, net }) => `.${port}(${net})`);
  const instance = `${label} (.clk(clk), ${ports.join(", ")});`;
  const values = literals(block);
  if (defparam || values.length === 0) {
    const overrides = values.map(([name, value]) => `defparam ${label}.${name} = ${value};`);
    return [`${block.primitive} ${instance}`, ...overrides].join("\n");
  }
  return `${block.primitive} #(${values.map(([name, value]) => `.${name}(${value})`).join(", ")}) ${instance}`;
}

function verilogScenario(scenario: Scenario, index: number) {
  const { inputs, outputs } = netsOf(scenario);
  const width = totalWidth(inputs);
  const count = scenario.steps.length;
  return `
module scenario${index};
  ${inputs.map(({ name, width }) => `reg [${width - 1}:0] ${name};`).join("\n")}
  ${outputs.map(({ name, width }) => `wire [${width - 1}:0] ${name};`).join("\n")}
  reg [${width + 2}:0] steps [0:${count - 1}];
  reg [2:0] clk = 0;
  reg launch = 0;
  integer step, results;
  ${scenario.blocks.map((block, n) => verilogInstance(block, `block${n}`, scenario.defparam)).join("\n")}
  always @(posedge launch) {${names(inputs).join(", ")}} <= steps[step][${width - 1}:0];
  initial begin
    $readmemb("${index}.in", steps);
    results = $fopen("${index}.out", "w");
    for (step = 0; step < ${count}; step = step + 1) begin
      #1 {launch, clk} = {1'b1, steps[step][${width} +: 3]};
      #1 {launch, clk} = 0;
      #1 $fdisplay(results, "%b", {${names(outputs).join(", ")}});
    end
    $fclose(results);
  end
endmodule`;
}

export function verilogBench(scenarios: Scenario[]) {
  const instances = scenarios.map((_, index) => `scenario${index} run${index} ();`);
  return [...scenarios.map(verilogScenario), "module bench;", ...instances, "endmodule\n"].join(
    "\n",
  );
}

function vhdlInstance(block: Block, label: string) {
  const bitByBit = (port: string, net: string, width: number) =>
    Array.from({ length: width }, (_, bit) => `${port}(${bit}) => ${net}(${bit})`);
  const ports = connections(block).flatMap(({ port, net, width, scalar }) => {
    if (port === "ena" || port === "clr") return bitByBit(port, net, width);
    return `${port} => ${net}${scalar ? "(0)" : ""}`;
  });
  const generics = literals(block).map(([name, value]) => `${name} => ${value}`);
  return `${label} : ${block.primitive} ${generics.length > 0 ? `generic map (${generics.join(", ")})` : ""}
    port map (${[...bitByBit("clk", "clk", 3), ...ports].join(", ")});`;
}

function vhdlScenario(scenario: Scenario, index: number) {
  const { inputs, outputs } = netsOf(scenario);
  const launches = inputs.map(({ name, width }, n) => {
    const first = 4 + totalWidth(inputs.slice(0, n));
    return `${name} <= bits_of(row(${first} to ${first + width - 1}));`;
  });
  return `
scenario${index} : block
  ${[...inputs, ...outputs].map(({ name, width }) => `signal ${name} : std_logic_vector(${width - 1} downto 0);`).join("\n")}
  signal clk : std_logic_vector(2 downto 0) := "000";
begin
  ${scenario.blocks.map((block, n) => vhdlInstance(block, `block${n}`)).join("\n")}
  process
    file steps : text open read_mode is "${index}.in";
    file results : text open write_mode is "${index}.out";
    variable row, written : line;
  begin
    while not endfile(steps) loop
      readline(steps, row);
      clk <= bits_of(row(1 to 3));
      wait for 0 ns;
      ${launches.join("\n")}
      wait for 1 ns;
      clk <= "000";
      wait for 1 ns;
      ${outputs.map(({ name }) => `write(written, text_of(${name}));`).join("\n")}
      writeline(results, written);
    end loop;
    file_close(results);
    wait;
  end process;
end block;`;
}

export function vhdlBench(scenarios: Scenario[]) {
  return `
library ieee, fourteennm;
use ieee.std_logic_1164.all;
use std.textio.all;
use fourteennm.fourteennm_components.all;

entity bench is
end entity;

architecture test of bench is
  function bits_of(digits : string) return std_logic_vector is
    variable bits : std_logic_vector(digits'range) := (others => 'U');
  begin
    for i in digits'range loop
      if digits(i) = '0' then bits(i) := '0'; elsif digits(i) = '1' then bits(i) := '1'; end if;
    end loop;
    return bits;
  end function;

  function text_of(bits : std_logic_vector) return string is
    variable digits : string(1 to bits'length) := (others => 'x');
  begin
    for i in bits'range loop
      if bits(i) = '0' then digits(bits'length - i) := '0'; end if;
      if bits(i) = '1' then digits(bits'length - i) := '1'; end if;
    end loop;
    return digits;
  end function;
begin
${scenarios.map(vhdlScenario).join("\n")}
end architecture;
`;
}
