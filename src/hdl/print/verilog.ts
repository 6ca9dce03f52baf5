import { chunks, times } from "../../support/lists.js";
import type {
  HdlFile,
  HdlModule,
  Instance,
  Memory,
  Process,
  Selection,
  Signal,
  Step,
  Table,
  Wire,
} from "../tree.js";
import { columns, folded, indent, paragraphs, separated, textOf, type Lines } from "./layout.js";
import { literalText, selectionText, VerilogExpressions } from "./verilog-expressions.js";

/** Quartus gives up on a loop after 5,000 turns. */
const LONGEST_LOOP = 4096;
const SHORTEST_LOOP = 4;
const LONGEST_BLOCK = 64;
const SINK_INPUTS = 64;

/** Questa and Verilator stop if only some modules have a timescale. Verilator can be told not to. */
export const TIMESCALE = [
  "// The design has no delays. This lets it run beside a testbench with a timescale or without.",
  "`ifndef VERILATOR",
  "`timescale 1ns / 1ps",
  "`endif",
  "// verilator lint_off TIMESCALEMOD",
];

const remark = (text: string | undefined): string => (text === undefined ? "" : `// ${text}`);

/** `signed [15:0]`, or nothing for one bit. */
export function shapeOf({ type, width }: Signal): string {
  return type === "bit" ? "" : `${type === "signed" ? "signed " : ""}[${width - 1}:0]`;
}

function declaration(keyword: string, signal: Signal): string {
  return [keyword, shapeOf(signal), signal.name].filter(Boolean).join(" ");
}

function waived(rule: string, reason: string, lines: Lines): Lines {
  return [
    `// ${reason}`,
    `// verilator lint_off ${rule}`,
    ...lines,
    `// verilator lint_on ${rule}`,
  ];
}

export function header({
  name,
  comments,
  ports,
}: Pick<HdlModule, "name" | "comments" | "ports">): Lines {
  const names = separated(
    ports.map((port) => port.name),
    ",",
  );
  const rows = ports.map((port, index) => [
    port.direction,
    "wire",
    shapeOf(port),
    names[index] ?? "",
    remark(port.comment),
  ]);
  return [...comments.map(remark), `module ${name} (`, ...indent(columns(rows)), ");"];
}

function declarations({ registers, memories, instances }: HdlModule): Lines {
  const row = (keyword: string, signal: Signal, rest = ""): Lines => [
    keyword,
    shapeOf(signal),
    `${signal.name}${rest};`,
    remark(signal.comment),
  ];
  const arrays = memories.flatMap((memory) => {
    const settings = memory.attributes.map(([name, value]) => `${name} = ${JSON.stringify(value)}`);
    const keyword = settings.length > 0 ? `(* ${settings.join(", ")} *) reg` : "reg";
    return [remark(memory.comment), `${declaration(keyword, memory)} [0:${memory.depth - 1}];`];
  });
  const signals = columns([
    ...registers.map((signal) =>
      row(
        signal.apart ? "(* preserve, dont_merge *) reg" : "reg",
        signal,
        signal.initial && ` = ${literalText(signal.initial)}`,
      ),
    ),
    ...instances.flatMap(({ outputs }) => outputs.map(({ signal }) => row("wire", signal))),
  ]);
  return paragraphs([arrays, signals]);
}

function initialization({ name, contents, file }: Memory, counter: string): Lines {
  if (file) return [`initial $readmemh("${file.name}", ${name});`];
  const lines = contents.flatMap(({ first, last, value }) => {
    const count = last - first + 1;
    const store = (index: number | string): string => `${name}[${index}] = ${literalText(value)};`;
    if (count < SHORTEST_LOOP) return times(count, (offset) => store(first + offset));
    return times(Math.ceil(count / LONGEST_LOOP), (turn) => {
      const start = first + turn * LONGEST_LOOP;
      const test = `${counter} < ${Math.min(start + LONGEST_LOOP, last + 1)}`;
      return `for (${counter} = ${start}; ${test}; ${counter} = ${counter} + 1) ${store(counter)}`;
    });
  });
  // Yosys takes time quadratic in the length of a block.
  return chunks(lines, LONGEST_BLOCK).flatMap((some) => ["initial begin", ...indent(some), "end"]);
}

function counterDeclaration({ memories, spareNames }: HdlModule): Lines {
  const runs = memories.flatMap(({ contents }) => contents);
  const loops = runs.some(({ first, last }) => last - first + 1 >= SHORTEST_LOOP);
  return loops ? [`integer ${spareNames.counter};`] : [];
}

function commented(lines: Lines, comment: string | undefined): Lines {
  return lines.map((line, index) => (index === 0 && comment ? `${line} ${remark(comment)}` : line));
}

function table(print: VerilogExpressions, signal: Signal, { select, options }: Table): Lines {
  const index = print.text({ kind: "selection", signal: select, low: 0, width: select.width });
  const cases = options.map((option, place) => {
    const label = place === options.length - 1 ? "default" : `${select.width}'d${place}`;
    return `${label}: ${signal.name} = ${print.text(option)};`;
  });
  return [
    `${declaration("reg", signal)};`,
    "always @*",
    ...indent([`case (${index})`, ...indent(cases), "endcase"]),
  ];
}

function wire(print: VerilogExpressions, { signal, value, inLogic }: Wire): Lines {
  if (value.kind === "table") return table(print, signal, value);
  if (!inLogic) return folded(`${declaration("wire", signal)} = ${print.text(value)};`);
  return [
    `(* multstyle = "logic" *) ${declaration("wire", signal)};`,
    ...folded(`assign ${signal.name} = ${print.text(value)};`),
  ];
}

function stepLines(print: VerilogExpressions, steps: readonly Step[]): Lines {
  return steps.flatMap((step) => {
    if (step.kind === "load") {
      const target = "kind" in step.target ? print.text(step.target) : step.target.name;
      return folded(`${target} <= ${print.text(step.value)};`);
    }
    const [only, other] = step.branches;
    if (only?.condition && !other && only.steps.length === 1 && only.steps[0]?.kind === "load") {
      return folded(
        `if (${print.text(only.condition)}) ${stepLines(print, only.steps)
          .map((line) => line.trim())
          .join(" ")}`,
      );
    }
    const branches = step.branches.flatMap(({ condition, steps: inner }, index) => [
      `${index > 0 ? "end else " : ""}${condition ? `if (${print.text(condition)}) ` : ""}begin`,
      ...indent(stepLines(print, inner)),
    ]);
    return [...branches, "end"];
  });
}

function process(print: VerilogExpressions, { clock, asynchronous, steps }: Process): Lines {
  const edges = [clock, ...(asynchronous ? [asynchronous.clear] : [])];
  const events = edges.map((edge) => `posedge ${print.text(edge)}`).join(" or ");
  const cleared = asynchronous && { condition: asynchronous.clear, steps: asynchronous.steps };
  const body: readonly Step[] = cleared
    ? [{ kind: "branches", branches: [cleared, { condition: undefined, steps }] }]
    : steps;
  return [`always @(${events}) begin`, ...indent(stepLines(print, body)), "end"];
}

function instance(print: VerilogExpressions, box: Instance): Lines {
  const list = (pairs: readonly (readonly [string, string])[]): Lines =>
    indent(separated(columns(pairs.map(([name, text]) => [`.${name}`, `(${text})`])), ","));
  const parameters = list(box.parameters.map(([name, value]) => [name, JSON.stringify(value)]));
  const pins = list([
    ...box.inputs.map(({ pin, actuals }) => {
      const texts = actuals.map((actual) => print.text(actual)).reverse();
      return [pin.name, texts.length > 1 ? `{${texts.join(", ")}}` : texts.join()] as const;
    }),
    ...box.outputs.map(({ pin, signal }) => [pin.name, signal.name] as const),
  ]);
  const opening =
    parameters.length > 0
      ? [`${box.module} #(`, ...parameters, `) ${box.name} (`]
      : [`${box.module} ${box.name} (`];
  return [...(box.comment ? [remark(box.comment)] : []), ...opening, ...pins, ");"];
}

/** Lint tools take a signal with `unused` in its name as proof that bits are dropped on purpose. */
function sink(name: string, bits: readonly Selection[]): Lines {
  if (bits.length === 0) return [];
  const groups = chunks(bits.map(selectionText), SINK_INPUTS).map(
    (group) => `&{1'b0, ${group.join(", ")}};`,
  );
  const lines =
    groups.length === 1
      ? [`wire ${name} = ${groups.join()}`]
      : [
          `wire [${groups.length - 1}:0] ${name};`,
          ...groups.map((group, index) => `assign ${name}[${index}] = ${group}`),
        ];
  return ["// Bits that nothing needs.", ...lines.flatMap(folded)];
}

function moduleLines(module: HdlModule): Lines {
  const print = new VerilogExpressions();
  const { ports, registers, memories, wires, processes, instances, outputs, spareNames } = module;
  const placed = paragraphs(instances.map((box) => instance(print, box)));
  const body = [
    declarations(module),
    counterDeclaration(module),
    ...memories.map((memory) => initialization(memory, spareNames.counter)),
    wires.flatMap((item) => commented(wire(print, item), item.signal.comment)),
    ...processes.map((item) => process(print, item)),
    instances.some((box) => box.isPrimitive)
      ? waived("PINMISSING", "A DSP block's spare pins stay open, as Intel leaves them.", placed)
      : placed,
    outputs.flatMap(({ port, value }) => folded(`assign ${port.name} = ${print.text(value)};`)),
  ];
  const signals = [
    ...ports.filter((port) => port.direction === "input"),
    ...registers,
    ...instances.flatMap((box) => box.outputs.map(({ signal }) => signal)),
    ...wires.map(({ signal }) => signal),
  ];
  const unread = signals.flatMap((signal) => print.unread(signal));
  return [
    ...header(module),
    ...indent(paragraphs([...body, sink(spareNames.sink, unread)])),
    "endmodule",
  ];
}

/** Verilog-2005. */
export function printVerilog({ comments, modules }: HdlFile): string {
  const helpers = paragraphs(modules.slice(0, -1).map(moduleLines));
  return textOf(
    paragraphs([
      comments.map(remark),
      TIMESCALE,
      helpers.length > 0
        ? waived("DECLFILENAME", "One file holds the whole design.", ["", ...helpers, ""])
        : [],
      modules.slice(-1).flatMap(moduleLines),
    ]),
  );
}
