import {
  bitPattern,
  choice,
  COMMON,
  flag,
  integer,
  LONGEST_PIPELINE,
  optional,
  powerUp,
  text,
  width,
  type Given,
} from "../arithmetic-parameters.js";
import { conflict, readParameters, type Values } from "../parameter-table.js";

export const MULTIPLIER_NUMBERS = [0, 1, 2, 3] as const;
export type Index = (typeof MULTIPLIER_NUMBERS)[number];
export const SLOTS = [0, 1, 2, 3, 4, 5, 6, 7] as const;
/** The `loadconst_value` that the guide says loads zero. */
export const NO_PRELOAD = 64;

/** The parameters that give one register its clock, its asynchronous clear and its synchronous one. */
function names<const Before extends string, const Clock extends string, const After extends string>(
  before: Before,
  clock: Clock,
  after: After,
): readonly [`${Before}_${Clock}${After}`, `${Before}_aclr${After}`, `${Before}_sclr${After}`] {
  return [`${before}_${clock}${after}`, `${before}_aclr${after}`, `${before}_sclr${after}`];
}

/** An input's own register, and then its `latency` stages. Intel spells each family differently. */
export const PATHS = {
  data: (bus: "a" | "b" | "c", n: Index) =>
    [
      names("input", "register", `_${bus}${n}`),
      names(`input_${bus}${n}_latency`, "clock", ""),
    ] as const,
  coefsel: (n: Index) =>
    [names(`coefsel${n}`, "register", ""), names(`coefsel${n}_latency`, "clock", "")] as const,
  sign: (bus: "a" | "b") =>
    [names("signed", "register", `_${bus}`), names("signed_latency", "clock", `_${bus}`)] as const,
  addnsub: (n: 1 | 3) =>
    [
      names("addnsub_multiplier", "register", `${n}`),
      names("addnsub_multiplier_latency", "clock", `${n}`),
    ] as const,
  control: (name: "accum_sload" | "negate") =>
    [names(name, "register", ""), names(`${name}_latency`, "clock", "")] as const,
};
export type Path = ReturnType<(typeof PATHS)[keyof typeof PATHS]>;

export const REGISTERS = {
  output: names("output", "register", ""),
  scan: names("scanouta", "register", ""),
  firstSystolic: names("systolic", "delay", "1"),
  laterSystolic: names("systolic", "delay", "3"),
  everyLatency: names("gui_input_latency", "clock", ""),
};

export const ALL_PATHS: readonly Path[] = [
  ...MULTIPLIER_NUMBERS.flatMap((n) => [
    ...(["a", "b", "c"] as const).map((bus) => PATHS.data(bus, n)),
    PATHS.coefsel(n),
  ]),
  ...[PATHS.sign("a"), PATHS.sign("b"), PATHS.addnsub(1), PATHS.addnsub(3)],
  ...[PATHS.control("accum_sload"), PATHS.control("negate")],
];
const ALL_REGISTERS = [...ALL_PATHS.flat(), ...Object.values(REGISTERS)];
export type RegisterNames = (typeof ALL_REGISTERS)[number];

function each<const Name extends string, T>(all: readonly Name[], parameter: T): Record<Name, T> {
  return Object.fromEntries(all.map((name) => [name, parameter])) as Record<Name, T>;
}

const direction = choice("ADD", "SUB");
const usage = choice("PORT_UNUSED", "PORT_USED");

/** UG-S10-DSP, Tables 33 to 39, under the names of Intel's `altera_mult_add`. */
const PARAMETERS = {
  ...COMMON,
  number_of_multipliers: integer(1, MULTIPLIER_NUMBERS.length, 1),
  ...each(["width_a", "width_b", "width_c"], width(16)),
  width_coef: integer(1, 27, 18),
  width_result: integer(1, 1024, 32),
  width_chainin: integer(1, 1024, undefined),
  ...each(["representation_a", "representation_b"], choice("UNSIGNED", "SIGNED", "VARIABLE")),
  ...each(["multiplier1_direction", "multiplier3_direction"], choice("ADD", "SUB", "VARIABLE")),
  ...each(["port_signa", "port_signb", "port_addnsub1", "port_addnsub3", "port_negate"], usage),
  ...each(["use_subnadd", "use_subadd", "accumulator", "double_accum"], flag(false)),
  ...each(["use_sload_accum_port", "chainout_adder"], flag(false)),
  ...each(["accum_direction", "chainout_adder_direction"], direction),
  preadder_mode: choice("SIMPLE", "COEF", "INPUT", "SQUARE", "CONSTANT"),
  ...each(
    MULTIPLIER_NUMBERS.map((n) => `preadder_direction_${n}` as const),
    direction,
  ),
  ...each(
    MULTIPLIER_NUMBERS.map((n) => `input_source_a${n}` as const),
    choice("DATAA", "SCANA"),
  ),
  ...each(
    MULTIPLIER_NUMBERS.flatMap((n) => SLOTS.map((slot) => `coef${n}_${slot}` as const)),
    bitPattern,
  ),
  loadconst_value: integer(0, NO_PRELOAD, NO_PRELOAD),
  gui_pipelining: flag(undefined),
  latency: integer(0, LONGEST_PIPELINE, 0),
  ...each(
    ALL_REGISTERS.map(([clock]) => clock),
    optional("UNREGISTERED", "CLOCK0", "CLOCK1", "CLOCK2", "CLOCK3"),
  ),
  ...each(
    ALL_REGISTERS.map(([, aclr]) => aclr),
    choice("NONE", "ACLR0", "ACLR1"),
  ),
  ...each(
    ALL_REGISTERS.map(([, , sclr]) => sclr),
    choice("NONE", "SCLR0", "SCLR1"),
  ),
  lpm_hint: text,
  power_up: powerUp,
};

/** The parameters of the Multiply Adder, by Intel's names, in either case. */
export type MultiplyAdderParameters = Given<typeof PARAMETERS>;
export type Settings = Values<typeof PARAMETERS>;

export function isRegistered(settings: Settings, [clock]: RegisterNames): boolean {
  return (settings[clock] ?? "UNREGISTERED") !== "UNREGISTERED";
}

export function isSystolic(settings: Settings): boolean {
  return [REGISTERS.firstSystolic, REGISTERS.laterSystolic].some((one) =>
    isRegistered(settings, one),
  );
}

export function hasAddnsub(settings: Settings, pair: 1 | 3): boolean {
  const variable = settings[`multiplier${pair}_direction`] === "VARIABLE";
  return variable || settings[`port_addnsub${pair}`] === "PORT_USED";
}

/** Each rule is a fault, its cause and its cure. */
function rules(settings: Settings): (readonly [boolean, string, string])[] {
  const { number_of_multipliers: count, accumulator, chainout_adder: chained } = settings;
  const systolic = isSystolic(settings);
  const unregistered = !isRegistered(settings, REGISTERS.output);
  const cleared = (kind: 1 | 2): string | undefined =>
    ALL_REGISTERS.find((one) => isRegistered(settings, one) && settings[one[kind]] !== "NONE")?.[
      kind
    ];
  const [aclr, sclr] = [cleared(1), cleared(2)];
  const register = 'Set output_register to "CLOCK0".';
  return [
    [accumulator && unregistered, "The accumulator needs the output register.", register],
    [systolic && unregistered, "The systolic registers need the output register.", register],
    [
      settings.double_accum && !accumulator,
      "double_accum needs the accumulator.",
      'Set accumulator to "YES".',
    ],
    [
      systolic && count % 2 === 1,
      `The systolic registers take 2 or 4 multipliers, not ${count}.`,
      "Change number_of_multipliers.",
    ],
    [
      systolic && settings.port_negate === "PORT_USED",
      "No source says which clock's negate applies to each product of a systolic chain.",
      "Use chainout_adder_direction in its place.",
    ],
    [
      settings.gui_pipelining === (settings.latency === 0),
      `gui_pipelining is ${settings.gui_pipelining ? "on" : "off"}, but latency is ${settings.latency}.`,
      'Give gui_pipelining "Yes" and a latency above 0, or neither.',
    ],
    [
      settings.port_negate === "PORT_USED" && !chained,
      "port_negate needs the chainout adder.",
      'Set chainout_adder to "YES".',
    ],
    ...([1, 3] as const).map(
      (pair) =>
        [
          hasAddnsub(settings, pair) && count <= pair,
          `addnsub${pair} needs ${pair + 1} multipliers, but there ${count === 1 ? "is" : "are"} ${count}.`,
          "Raise number_of_multipliers, or leave the port out.",
        ] as const,
    ),
    [
      aclr !== undefined && sclr !== undefined,
      `${aclr ?? ""} and ${sclr ?? ""} are both set, but the core takes only one kind of clear.`,
      "Use asynchronous clears throughout, or synchronous ones.",
    ],
  ];
}

export function readSettings(parameters: MultiplyAdderParameters): Settings {
  const settings = readParameters("multiplyAdder", PARAMETERS, parameters);
  for (const [broken, message, hint] of rules(settings)) if (broken) conflict(message, hint);
  return settings;
}
