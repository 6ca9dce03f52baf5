import type { SpeedGrade } from "../netlist/netlist.js";
import { fail } from "../support/diagnostics/diagnostic.js";
import { show, suggest } from "../support/options.js";

export const FABRIC = {
  registersPerAlm: 4,
  /** An MLAB is one LAB of ALMs used as memory. */
  mlab: { alms: 10, depth: 32, width: 20 },
  m20kShapes: [
    { depth: 512, width: 40 },
    { depth: 1024, width: 20 },
    { depth: 2048, width: 10 },
  ],
} as const;

export interface Device {
  /** "GX 2800". */
  readonly line: string;
  readonly dspBlocks: number;
  /** Absent for the DX lines, whose figure has no published source. */
  readonly alms?: number | undefined;
  readonly m20ks: number;
  readonly mlabs: number;
  /** How the line's ordering codes start. */
  readonly prefixes: readonly string[];
  /** The user's own ordering code, or else one that Intel or a public project names. */
  readonly partNumber?: string | undefined;
  readonly speedGrade: SpeedGrade;
}

/** Each size of die by its DSP blocks: UG-S10-DSP Table 3, Intel's product tables and memory guide. */
const DIES = {
  648: { alms: 128_160, m20ks: 1_537, mlabs: 3_276 },
  1152: { alms: 207_360, m20ks: 2_489, mlabs: 5_364 },
  2016: { alms: 284_960, m20ks: 3_477, mlabs: 7_124 },
  2592: { alms: 449_280, m20ks: 5_461, mlabs: 11_556 },
  3145: { alms: 550_540, m20ks: 5_851, mlabs: 13_764 },
  3326: { alms: 569_200, m20ks: 6_162, mlabs: 14_230 },
  3744: { alms: 679_680, m20ks: 6_501, mlabs: 17_316 },
  3960: { alms: 702_720, m20ks: 6_847, mlabs: 17_856 },
  5011: { alms: 821_150, m20ks: 9_963, mlabs: 20_529 },
  5760: { alms: 933_120, m20ks: 11_721, mlabs: 23_796 },
} as const;

type Row = readonly [
  line: string,
  dspBlocks: keyof typeof DIES,
  prefixes: string,
  partNumber?: string,
];

const LINES: readonly Row[] = [
  ["GX 400", 648, "1SG040", "1SG040HH2F35I2VG"],
  ["GX 650", 1152, "1SG065", "1SG065HH2F35I2LG"],
  ["GX 850", 2016, "1SG085"],
  ["GX 1100", 2592, "1SG110", "1SG110HN2F43E2VG"],
  ["GX 1650", 3145, "1SG165"],
  ["GX 1660", 3326, "1SG166", "1SG166HN2F43I2VG"],
  ["GX 2100", 3744, "1SG210"],
  ["GX 2110", 3960, "1SG211", "1SG211HN1F43E1VG"],
  ["GX 2500", 5011, "1SG250", "1SG250HH1F55E1VG"],
  ["GX 2800", 5760, "1SG280", "1SG280HU2F50E2VG"],
  ["SX 400", 648, "1SX040", "1SX040HH1F35E1VG"],
  ["SX 650", 1152, "1SX065", "1SX065HH1F35E1VG"],
  ["SX 850", 2016, "1SX085"],
  ["SX 1100", 2592, "1SX110", "1SX110HN1F43E1VG"],
  ["SX 1650", 3145, "1SX165", "1SX165HU3F50E1VG"],
  ["SX 2100", 3744, "1SX210"],
  ["SX 2500", 5011, "1SX250"],
  ["SX 2800", 5760, "1SX280", "1SX280HU2F50E1VGAS"],
  ["TX 400", 648, "1ST040", "1ST040EH2F35I2LG"],
  ["TX 850", 2016, "1ST085"],
  ["TX 1100", 2592, "1ST110", "1ST110EN2F43I2VG"],
  ["TX 1650", 3326, "1ST165"],
  ["TX 2100", 3960, "1ST210"],
  ["TX 2500", 5011, "1ST250"],
  ["TX 2800", 5760, "1ST280", "1ST280EY2F55E1VG"],
  ["MX 1650", 3326, "1SM16B 1SM16C"],
  ["MX 2100", 3960, "1SM21B 1SM21C", "1SM21BHU2F53E1VG"],
  ["DX 1100", 2592, "1SD110", "1SD110PJ2F43E2VG"],
  ["DX 2100", 3960, "1SD21B", "1SD21BPT2F53E2VG"],
  ["DX 2800", 5760, "1SD280", "1SD280PT2F55E1VG"],
];

/** The fabric speed grade is the 14th character of an ordering code. Without one, take the middle. */
function speedGradeOf(code = ""): SpeedGrade {
  return ([1, 3] as const).find((grade) => code[13] === String(grade)) ?? 2;
}

export const DEVICES: readonly Device[] = LINES.map(([line, dspBlocks, prefixes, partNumber]) => ({
  line,
  dspBlocks,
  ...DIES[dspBlocks],
  ...(line.startsWith("DX") && { alms: undefined }),
  prefixes: prefixes.split(" "),
  partNumber,
  speedGrade: speedGradeOf(partNumber),
}));

/** What a design that names no device is counted against: the largest. */
const DEFAULT_DEVICE = "GX 2800";

/** Line, transceiver tile, count and grade, package, temperature, fabric grade and power. */
const ORDERING_CODE = /^1S[A-Z0-9]{4}[LHEP][A-Z][123]F\d\d[EI][123][VLX][A-Z0-9]*$/;

function squeezed(name: string): string {
  return name
    .toUpperCase()
    .replace(/[\s_-]/g, "")
    .replace(/^(INTEL)?STRATIX10/, "");
}

/** The product line with this name ("GX 2800", "gx2800") or ordering code. */
export function findDevice(name: string = DEFAULT_DEVICE): Device {
  const key = typeof name === "string" ? squeezed(name) : "";
  const named = DEVICES.find(
    ({ line, prefixes }) => squeezed(line) === key || prefixes.includes(key),
  );
  if (named) return named;
  const coded = DEVICES.find(({ prefixes }) => prefixes.some((prefix) => key.startsWith(prefix)));
  // Part of a code names the line, but not a package that Quartus could be given.
  if (coded && /^[A-Z0-9]+$/.test(key))
    return {
      ...coded,
      partNumber: ORDERING_CODE.test(key) ? key : undefined,
      speedGrade: speedGradeOf(key),
    };
  const [spelt, known] = key.startsWith("1S")
    ? [key.slice(0, 6), DEVICES.flatMap(({ prefixes }) => prefixes)]
    : [key.replace(/^[A-Z]+/, "$& "), DEVICES.map(({ line }) => line)];
  return fail("unknown-device", {
    message: `${show(name)} is not a Stratix 10 product line or ordering code.`,
    hint: `${suggest(spelt, known)} \`tapline devices\` lists them all.`,
  });
}
