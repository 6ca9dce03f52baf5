import { InvalidArgumentError, Option, type Command } from "commander";
import { ARCHITECTURES } from "../dsl/filters/fir/architectures.js";
import { isFirIIProject } from "../src/files/fir-ii/project.js";
import { fixedType, FLOAT32, type SampleType } from "../src/netlist/types.js";

export function wholeNumber(text: string): number {
  if (text.trim() !== "" && Number.isSafeInteger(Number(text)) && Number(text) >= 0)
    return Number(text);
  throw new InvalidArgumentError("Give a whole number.");
}

export function positiveNumber(text: string): number {
  if (Number.isFinite(Number(text)) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Give a number above zero, such as 48e3.");
}

/** The inverse of `typeName`. */
function sampleType(text: string): SampleType {
  const [, inner] = /^complex\((.*)\)$/i.exec(text) ?? /^c(.*)$/i.exec(text) ?? [];
  const word = inner ?? text;
  const [, sign, width, fraction = "0"] = /^([su])([1-9]\d*)(?:\.(-?\d+))?$/i.exec(word) ?? [];
  if (sign === undefined && !/^f(loat)?32$/i.test(word)) {
    throw new InvalidArgumentError("Give a type such as s16.15, u12, f32 or cs16.15 (complex).");
  }
  const part =
    sign === undefined
      ? FLOAT32
      : fixedType(sign.toLowerCase() === "s", Number(width), Number(fraction));
  return inner === undefined ? part : { kind: "complex", part };
}

export function column(text: string): number | string {
  return /^\d+$/.test(text) ? Number(text) : text;
}

export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

const decimalMark = (): Option => choice("--decimal <mark>", "the file's decimal mark", [".", ","]);

const FILTER_FLAGS = (): Option[] => [
  new Option("--input-type <type>", "the samples' type, such as s16.15").argParser(sampleType),
  new Option("--output-type <type>", "round the output to this type").argParser(sampleType),
  new Option("--coefficient-type <type>", "round the taps to this type").argParser(sampleType),
  choice(
    "--architecture <name>",
    "the FIR's architecture (default: systolic)",
    Object.keys(ARCHITECTURES),
  ),
  new Option("--decimate <m>", "keep every mth output").argParser(wholeNumber),
  new Option("--interpolate <l>", "raise the rate l times").argParser(wholeNumber),
  new Option("--channels <n>", "interleaved channels").argParser(wholeNumber),
  new Option("--clock <hertz>", "the clock rate").argParser(positiveNumber),
  new Option("--sample-rate <hertz>", "each channel's input rate").argParser(positiveNumber),
  new Option("--name <name>", "the design's name (default: the file's)"),
  new Option("--radix <n>", "the base of the file's words").argParser(wholeNumber),
  new Option("--width <bits>", "the width of the file's words").argParser(wholeNumber),
  new Option("--encoding <name>", "signed, unsigned, float32 or float64"),
  new Option("--column <name>", "the column or array to read").argParser(column),
  new Option("--layout <name>", "list, rows, columns, complex or sos"),
  new Option("--banks <n>", "how many banks one list holds").argParser(wholeNumber),
  new Option("--skip <rows>", "rows of numbers to pass over, such as a count").argParser(
    wholeNumber,
  ),
  new Option("--feedback <sign>", "subtracted or added, for sections of five"),
  new Option("--sheet <name>", "the workbook's sheet"),
  decimalMark(),
];

export function isDesignFile(file: string): boolean {
  return /\.[cm]?[jt]s$/i.test(file);
}

/** A .qsys or .ip file with no FIR II core in it is still best explained as a project. */
export function isProjectFile(
  file: string,
  { inputType }: { readonly inputType?: unknown },
): boolean {
  if (isDesignFile(file)) return false;
  return (inputType === undefined && /\.(qsys|ip)$/i.test(file)) || isFirIIProject(file);
}

export const moduleFlag = (): Option =>
  new Option("--module <name>", "which FIR II core, if the file has several");

/** Gives a command its file, which holds a design, a FIR II core, or coefficients to make one from. */
export function takesDesign(command: Command): Command {
  const flags = FILTER_FLAGS();
  command
    .argument("<file>", "a design file, a FIR II project, or a coefficient file")
    .option("--device <name>", 'a product line such as "GX 2800", or an ordering code');
  // The schematic has a --module of its own, which names the core too.
  const choosesCore = command.name() !== "schematic";
  if (choosesCore) command.addOption(moduleFlag());
  for (const flag of flags) command.addOption(flag.helpGroup("With a coefficient file:"));
  return command.hook("preAction", () => {
    const [file = ""] = command.args;
    const given = flags.find((flag) => command.getOptionValue(flag.attributeName()) !== undefined);
    const project = isProjectFile(file, command.opts());
    if (choosesCore && !project && command.getOptionValue("module") !== undefined)
      command.error(`error: --module is for FIR II projects, and ${file} is not one`);
    if (project && given) {
      command.error(
        `error: ${given.long ?? ""} is for coefficient files; to change a FIR II core, write it as a design with tapline import`,
      );
    }
    if (isDesignFile(file) && given) {
      command.error(
        `error: ${given.long ?? ""} is for coefficient files; set it in ${file} instead`,
      );
    }
    if (!isDesignFile(file) && !project && command.getOptionValue("inputType") === undefined) {
      command.error(
        `error: ${file} is not a .ts or .js design; to read it as coefficients, add --input-type, such as s16.15`,
      );
    }
  });
}

function radix(text: string): number {
  if (["2", "10", "16"].includes(text)) return Number(text);
  throw new InvalidArgumentError("Give 2, 10 or 16.");
}

/** Flags for sample files of hexadecimal or binary words, and for what stands above the samples. */
export function takesWords(command: Command): Command {
  return command
    .option("--input-radix <n>", "2, 10 or 16: the base of a text file's samples", radix)
    .option("--input-width <bits>", "the width of its binary or hexadecimal words", wholeNumber)
    .option("--input-skip <rows>", "rows of numbers to pass over, such as a count", wholeNumber)
    .option("--output-radix <n>", "2 or 16: write stored integers as words", radix);
}

export function takesBudgets(command: Command): Command {
  return command
    .option("--max-dsp <n>", "fail if more DSP blocks are needed after merging", wholeNumber)
    .option("--max-alms <n>", "fail if more ALMs are estimated", wholeNumber)
    .option("--max-registers <n>", "fail if more registers are estimated", wholeNumber)
    .option("--max-mlabs <n>", "fail if more MLABs are estimated", wholeNumber)
    .option("--max-m20ks <n>", "fail if more M20Ks are estimated", wholeNumber)
    .option("--require-timing", "fail if the timing estimate misses the design's clock");
}
