import type { Port as NetlistPort } from "../../netlist/netlist.js";
import { present } from "../../support/invariant.js";
import { generatedNotice } from "../comments.js";
import { Namespace, topName } from "../names.js";
import { columns, indent, paragraphs, separated, textOf } from "../print/layout.js";
import { header, TIMESCALE } from "../print/verilog.js";
import type { Compiled } from "./component.js";

export interface PowerUp {
  readonly entity: string;
  readonly text: string;
}

/**
 * A top that adds Intel's Reset Release IP to a design with one clock and a reset. A Stratix 10
 * wakes sector by sector, so until `ninit_done` falls any write enable may be high by accident.
 *
 *   ninit_done  1  1  0  0  0  0
 *   waking      1  1  1  1  1  0     resets are asserted, and coefficient writes blocked
 */
export function powerUpTop({ design, top, entity: inner, ports }: Compiled): PowerUp | undefined {
  const [clock, other] = top.ports.filter(({ role }) => role === "clock");
  const hasReset = top.ports.some(({ role }) => role === "reset" || role === "resetLow");
  if (!clock || other || clock.net.type.width > 1 || !hasReset) return undefined;

  const entity = `${topName(design)}_power_up`;
  const nameOf = ({ name }: NetlistPort): string => present(ports.get(name)).name;
  const namespace = new Namespace([entity, ...top.ports.map(nameOf)]);
  const [asleep, stages, waking, release, core] = [
    namespace.claim("ninit_done"),
    namespace.claim("synchronizer"),
    namespace.claim("waking"),
    namespace.claim("u_reset_release"),
    namespace.claim("u_design"),
  ];
  const writes = new Set(design.stream?.reloads.map(({ write }) => write));
  const actual = (port: NetlistPort): string => {
    const { width } = port.net.type;
    const mask = width === 1 ? waking : `{${width}{${waking}}}`;
    if (port.role === "reset") return `${nameOf(port)} | ${mask}`;
    const isHeldLow = port.role === "resetLow" || writes.has(port.control ?? port.name);
    return isHeldLow ? `${nameOf(port)} & ~${mask}` : nameOf(port);
  };
  const pins = columns(top.ports.map((port) => [`.${nameOf(port)}`, `(${actual(port)})`]));
  const body = paragraphs([
    [`wire ${asleep};`, `altera_s10_user_rst_clkgate ${release} (.ninit_done(${asleep}));`],
    [
      `reg [2:0] ${stages};`,
      `always @(posedge ${nameOf(clock)} or posedge ${asleep})`,
      `  if (${asleep}) ${stages} <= 3'b111;`,
      `  else ${stages} <= {${stages}[1:0], 1'b0};`,
      `wire ${waking} = ${stages}[2];`,
    ],
    [`${inner} ${core} (`, ...indent(separated(pins, ",")), ");"],
  ]);
  const comments = [
    "The design, held in reset until the whole device is in user mode. A device takes only one",
    "Reset Release IP, so use this file only if yours has none.",
  ];
  const module = [
    ...header({ name: entity, comments, ports: [...ports.values()] }),
    ...indent(body),
    "endmodule",
  ];
  const text = textOf(paragraphs([[`// ${generatedNotice(design.name)}`], TIMESCALE, module]));
  return { entity, text };
}
