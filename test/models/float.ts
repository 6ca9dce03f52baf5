import { ieeeRows, type IeeeRow, siliconRows } from "../support/binary32-vectors.js";
import { Random } from "../support/random.js";
import { floatConfigurations } from "./configurations.js";
import { type Block, clocked, pipelined, type Scenario, type Values } from "./scenario.js";

const FLAGS = { x: "inexact", u: "underflow", o: "overflow", i: "invalid" };

function flags(mult: string, adder: string): Values {
  return Object.fromEntries(
    Object.entries(FLAGS).flatMap(([letter, flag]) => [
      [`mult_${flag}`, BigInt(mult.includes(letter))],
      [`adder_${flag}`, BigInt(adder.includes(letter))],
    ]),
  );
}

const fpMac = (ports: string, parameters: Block["parameters"]): Block => ({
  primitive: "fourteennm_fp_mac",
  parameters,
  ports: [...ports.split(" "), "ena", "resulta", "chainout", ...Object.keys(flags("", ""))],
});

const single = (value: number) => BigInt(new Uint32Array(Float32Array.of(value).buffer)[0]);
const singles = (values: Record<string, number>) =>
  Object.fromEntries(Object.entries(values).map(([net, value]) => [net, single(value)]));

const PRODUCT_PATH = "ay az mult_pipeline mult_2nd_pipeline";
const TERM_PATH = "ax ax_chainin_pl ax_chainin_2nd_pl";
const SUM_PATH = "adder_input output";
const MULT_ADD = clocked(`${PRODUCT_PATH} ${TERM_PATH} ${SUM_PATH}`);

function singleOperation(source: string, op: IeeeRow["op"], rows: Omit<IeeeRow, "op" | "kind">[]) {
  const multiplies = op === "mul";
  const block = multiplies
    ? fpMac("ay az", { operation_mode: "sp_mult", ...clocked(`${PRODUCT_PATH} output`) })
    : fpMac("ax ay", {
        operation_mode: "sp_add",
        adder_subtract: String(op === "sub"),
        ...clocked(`ax ay ${SUM_PATH}`),
      });
  const inputs = rows.map(({ a, b }) => ({ ay: a, ax: b, az: b }));
  const results = rows.map(({ result, flags: raised }) => ({
    resulta: result,
    chainout: result,
    ...(multiplies ? flags(raised, "") : flags("", raised)),
  }));
  return {
    name: `${source}: ${rows.length} rows of ${op}`,
    blocks: [block],
    steps: pipelined(inputs, results, multiplies ? 4 : 3),
  };
}

function measured(folder: string): Scenario[] {
  const rows = siliconRows(folder);
  const inputs = rows.map(({ a, b, c }) => ({ ay: a, az: b, ax: c }));
  const results = rows.map(({ multAdd }) => ({
    resulta: multAdd.result,
    ...flags(multAdd.multFlags, multAdd.adderFlags),
  }));
  return [
    singleOperation(
      "silicon",
      "mul",
      rows.map((row) => ({ ...row, ...row.mult })),
    ),
    singleOperation(
      "silicon",
      "add",
      rows.map((row) => ({ ...row, ...row.add })),
    ),
    {
      name: `silicon: ${rows.length} rows of multiply-add, the default mode`,
      blocks: [fpMac("ax ay az", MULT_ADD)],
      steps: pipelined(inputs, results, 5),
    },
  ];
}

function standard(folder: string) {
  const rows = ieeeRows(folder);
  return (["add", "sub", "mul"] as const).map((op) =>
    singleOperation(
      "IEEE 754",
      op,
      rows.filter((row) => row.op === op),
    ),
  );
}

const random = new Random(32);
const operand = () => Math.fround((random.next() - 0.5) * 2 ** random.integer(-8, 8));
const times = (a: number, b: number) => Math.fround(a * b);

/** What each input was a given number of cycles ago. */
type History = (port: "ax" | "ay" | "az" | "chainin" | "accumulate", age: number) => number;

/** Drives random operands, and expects what the host's arithmetic makes of them once they arrive. */
function streaming(name: string, block: Block, outputs: (past: History) => Record<string, number>) {
  const inputs = Array.from({ length: 60 }, (_, cycle) => ({
    ...{ ax: operand(), ay: operand(), az: operand(), chainin: operand() },
    accumulate: Number(cycle > 6 && random.chance(0.8)),
  }));
  const steps = inputs.map((now, cycle) => ({
    drive: { ...singles(now), accumulate: BigInt(now.accumulate) },
    expect: cycle < 6 ? {} : singles(outputs((port, age) => inputs[cycle - age][port])),
  }));
  return { name, blocks: [block], steps };
}

/** A real configuration computes its sum with the latencies that its source states. */
function asPublished(
  { block, latency }: ReturnType<typeof floatConfigurations>[number],
  n: number,
) {
  const mode = String(block.parameters.operation_mode).toLowerCase();
  const sign = block.parameters.adder_subtract === "true" ? -1 : 1;
  let sum = 0;
  return streaming(`configuration ${n}: ${mode}`, block, (past) => {
    const input = (port: Parameters<History>[0]) => past(port, latency[port]);
    const first = mode === "sp_add" ? input("ay") : times(input("ay"), input("az"));
    if (mode === "sp_mult") sum = first;
    else if (mode === "sp_mult_acc") sum = input("accumulate") ? first + sign * sum : first;
    else sum = first + sign * input(block.parameters.use_chainin === "true" ? "chainin" : "ax");
    sum = Math.fround(sum);
    return { resulta: sum };
  });
}

const vector = (mode: number, parameters: Block["parameters"]) =>
  fpMac("ax ay az chainin", { operation_mode: `sp_vector${mode}`, ...MULT_ADD, ...parameters });
const CHAINED = { use_chainin: "TRUE", adder_subtract: "TRUE" };

const vectors = [
  streaming("sp_vector1 with chainin", vector(1, CHAINED), (past) => ({
    resulta: times(past("ay", 5), past("az", 5)) - past("chainin", 4),
    chainout: past("ax", 1),
  })),
  streaming("sp_vector2 with chainin", vector(2, CHAINED), (past) => ({
    resulta: past("ax", 3) - past("chainin", 4),
    chainout: times(past("ay", 3), past("az", 3)),
  })),
  streaming("sp_vector1 alone", vector(1, {}), (past) => ({
    resulta: times(past("ay", 5), past("az", 5)),
  })),
];

const vectorFlags: Scenario = {
  name: "sp_vector2 alone passes ax unchanged, and its multiplier flags follow chainout",
  blocks: [vector(2, {})],
  steps: pipelined(
    [{ ax: 1n, chainin: "x", ...singles({ ay: 2 ** 100, az: -(2 ** 100) }) }, { ax: 0xffa00001n }],
    [
      { resulta: 1n, chainout: single(-Infinity), ...flags("xo", "") },
      { resulta: 0xffa00001n, chainout: 0n, ...flags("", "") },
    ],
    3,
  ),
};

const accumulator: Scenario = {
  name: "sp_mult_acc starts from the bare product, subtracts the previous result, and clears",
  defparam: true,
  blocks: [
    fpMac("clr ax ay az accumulate", {
      operation_mode: "sp_mult_acc",
      adder_subtract: "true",
      clear_type: "aclr",
      ...clocked("output", 2),
    }),
  ],
  steps: [
    { drive: { ax: "x", ...singles({ ay: -0, az: 1 }) }, expect: { resulta: "x" } },
    { drive: { ax: "x", ...singles({ ay: 2, az: 3 }) }, expect: singles({ resulta: -0 }) },
    { drive: { accumulate: 1n, ...singles({ ay: 2, az: 5 }) }, expect: singles({ resulta: 6 }) },
    { drive: singles({ ay: Infinity, az: -0 }), expect: singles({ resulta: 4 }) },
    { drive: { ena: 0b011n }, expect: { resulta: 0xffc00000n, ...flags("i", "") } },
    { drive: { clr: 0b01n }, tick: 0b011, expect: { resulta: 0xffc00000n } },
    { drive: { clr: 0b10n }, expect: { resulta: 0n, ...flags("", "") } },
    { drive: { ay: "x" } },
    { drive: {}, expect: { resulta: "x", mult_inexact: "x" } },
  ],
};

/** 18631 * 1801 is 2^25 - 1, so this product is 2^-126 - 2^-151: the smallest that rounds up. */
const threshold = singleOperation("the edge of underflow", "mul", [
  { a: single(18631 * 2 ** -75), b: single(1801 * 2 ** -76), result: 0x00800000n, flags: "x" },
  { a: single(18631 * 2 ** -75) - 1n, b: single(1801 * 2 ** -76), result: 0n, flags: "xu" },
]);

export const floatDirected = [...vectors, vectorFlags, accumulator, threshold];

export function floatConformance(folder: string) {
  return [
    ...measured(folder),
    ...standard(folder),
    ...floatConfigurations(folder).map(asPublished),
  ];
}
