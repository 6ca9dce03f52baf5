import { Random } from "../support/random.js";
import { clocked, each, mac, pipelined, type Scenario, type Step } from "./scenario.js";

const random = new Random(14);
const signed = (width: number) => random.word({ signed: true, width });
const unsigned = (width: number) => random.word({ signed: false, width });
const many = <T>(make: (index: number) => T, length = 200) =>
  Array.from({ length }, (_, index) => make(index));

const ALL_SIGNED = each("signed_max signed_may signed_mbx signed_mby", "true");
const WIDTHS_18 = each("ax_width ay_scan_in_width bx_width by_width", 18);
const bank = (side: string, values: bigint[]) =>
  Object.fromEntries(values.map((value, index) => [`coef_${side}_${index}`, Number(value)]));

function independentProducts(): Scenario {
  const inputs = many(() => ({
    ax: signed(18),
    ay: unsigned(18),
    bx: unsigned(18),
    by: signed(19),
  }));
  const results = inputs.map(({ ax, ay, bx, by }) => ({ resulta: ax * ay, resultb: bx * by }));
  return {
    name: "m18x18_full: mixed signs, four stages, upper case, defparam",
    defparam: true,
    blocks: [
      mac("ena ax ay bx by resulta resultb", {
        operation_mode: "M18X18_FULL",
        clear_type: "NONE",
        ...WIDTHS_18,
        by_width: 19,
        ...each("result_a_width result_b_width", 37),
        ...each("signed_max signed_mby", "TRUE"),
        ...clocked("ax ay_scan_in bx by"),
        ...clocked("input_pipeline second_pipeline", 2),
        ...clocked("output", 1),
      }),
    ],
    steps: pipelined(inputs, results, 4),
  };
}

/** UG-S10-DSP, Table 8, as negate, loadconst and accumulate; each X is tried as 0 and as 1. */
const TABLE_8 = ["000", "010", "001", "011", "101", "111", "100"];

function accumulator(): Scenario {
  const controls = [...TABLE_8, ...many(() => random.pick([...TABLE_8, "110"]))];
  const inputs = controls.map((row) => {
    const [negate, loadconst, accumulate] = [...row].map(BigInt);
    const data = { ax: signed(18), ay: signed(18), bx: signed(18), by: signed(18) };
    return { ...data, negate, loadconst, accumulate, sub: unsigned(1), chainin: signed(64) };
  });
  let total = 0n;
  const results = inputs.map(({ ax, ay, bx, by, sub, negate, loadconst, accumulate }, cycle) => {
    const sum = sub ? bx * by - ax * ay : bx * by + ax * ay;
    const start = accumulate ? total : loadconst << 40n;
    // chainin has no register, so it meets the products three cycles after they were given.
    total = start + (inputs[cycle + 3]?.chainin ?? 0n) + (negate ? -sum : sum);
    return { resulta: total, chainout: total };
  });
  return {
    name: "m18x18_sumof2: every row of Table 8, with sub and the chain adder",
    blocks: [
      mac("ena ax ay bx by sub negate loadconst accumulate chainin resulta chainout", {
        operation_mode: "m18x18_sumof2",
        use_chainadder: "true",
        load_const_value: 40,
        result_a_width: 50,
        ...WIDTHS_18,
        ...ALL_SIGNED,
        ...clocked("ax ay_scan_in bx by sub negate accumulate load_const output"),
        ...clocked("input_pipeline accum_pipeline load_const_pipeline"),
        ...clocked("second_pipeline accum_2nd_pipeline load_const_2nd_pipeline"),
      }),
    ],
    steps: pipelined(inputs, results, 4),
  };
}

function plus36(): Scenario {
  const example = { ax: 3n, ay: 5n, bx: 0b111111111111111111n, by: 0b111111101010101010n };
  const exampleSum = 15n + BigInt.asIntN(12, 0b101010101010n);
  const steps = many((): Step => {
    const [ax, ay, addend, sub] = [signed(18), signed(18), signed(36), unsigned(1)];
    const product = sub ? -ax * ay : ax * ay;
    return {
      drive: { ax, ay, sub, bx: addend >> 18n, by: addend },
      expect: { resulta: addend + product, natural: BigInt.asUintN(36, addend) + ax * ay },
    };
  });
  const shared = {
    operation_mode: "m18x18_plus36",
    ...WIDTHS_18,
    ...each("signed_max signed_may", "true"),
  };
  return {
    name: "m18x18_plus36: the example of section 6.3.1, then signed and unsigned addends",
    blocks: [
      mac("ax ay bx by sub resulta", { ...shared, signed_mbx: "true" }),
      mac("ax ay bx by resulta=natural", shared),
    ],
    steps: [{ drive: example, expect: { resulta: exampleSum } }, ...steps],
  };
}

function preadders(): Scenario {
  const inputs = many(() => ({
    ...{ ax: signed(18), ay: unsigned(17), az: unsigned(17) },
    ...{ bx: signed(18), by: signed(18), bz: signed(18) },
  }));
  const results = inputs.map(({ ax, ay, az, bx, by, bz }) => ({
    resulta: ax * (ay + az),
    resultb: bx * (by + bz),
  }));
  return {
    name: "pre-adders keep their carry",
    blocks: [
      mac("ena ax ay az bx by bz resulta resultb", {
        operation_mode: "m18x18_full",
        ...each("operand_source_may operand_source_mby", "preadder"),
        ...each("ax_width bx_width by_width bz_width", 18),
        ...each("ay_scan_in_width az_width", 17),
        ...each("result_a_width result_b_width", 37),
        ...each("signed_max signed_mbx signed_mby", "true"),
        ...clocked("ax ay_scan_in az bx by bz output"),
      }),
    ],
    steps: pipelined(inputs, results, 2),
  };
}

function doubleAccumulator(): Scenario {
  const coefficients = [-(2n ** 26n), 2n ** 26n - 1n, ...many(() => signed(27), 6)];
  const inputs = many((cycle) => ({
    ...{ coefsela: unsigned(3), ay: signed(26), az: signed(26) },
    accumulate: BigInt(cycle >= 2 && random.chance(0.8)),
  }));
  const totals = [0n, 0n];
  const results = inputs.map(({ coefsela, ay, az, accumulate }, cycle) => {
    const product = coefficients[Number(coefsela)] * (ay - az);
    totals[cycle % 2] = accumulate * totals[cycle % 2] + product;
    return { resulta: totals[cycle % 2] };
  });
  return {
    name: "m27x27: coefficients, subtracting pre-adder, two interleaved sums",
    blocks: [
      mac("ena coefsela ay az accumulate resulta", {
        operation_mode: "m27x27",
        operand_source_max: "coef",
        operand_source_may: "preadder",
        ...each("signed_max signed_may preadder_subtract_a enable_double_accum", "true"),
        ...each("ay_scan_in_width az_width", 26),
        ...each("ax_width bx_width by_width result_b_width", 0),
        ...bank("a", coefficients),
        ...clocked("coef_sel_a ay_scan_in az accumulate output"),
      }),
    ],
    steps: pipelined(inputs, results, 2),
  };
}

/** Feeds samples with idle cycles between them, and expects their convolution with `taps`. */
function filtering(taps: bigint[], sample: () => bigint, latency: number, output: string) {
  const samples: bigint[] = [];
  return many((): Step => {
    const newest = samples.length - latency;
    const terms = taps.map((tap, age) => tap * (samples[newest - age] ?? 0n));
    const expect = newest < taps.length ? {} : { [output]: terms.reduce((a, b) => a + b) };
    if (random.chance(0.2)) return { drive: { ena: 0n, ay: sample() }, expect };
    samples.push(sample());
    return { drive: { ay: samples[samples.length - 1] }, expect };
  }, 300);
}

function cascadePorts(index: number) {
  const feed = index === 0 ? "ay" : `scanin=scan${index - 1} chainin=chain${index - 1}`;
  return `ena ${feed} scanout=scan${index} chainout=chain${index}`;
}

function systolicFilter(): Scenario {
  const taps = many(() => signed(18), 8);
  const block = (index: number) =>
    mac(cascadePorts(index), {
      operation_mode: "m18x18_systolic",
      ...each("operand_source_max operand_source_mbx", "coef"),
      ...each("by_use_scan_in delay_scan_out_ay delay_scan_out_by", "true"),
      ...each("ay_use_scan_in use_chainadder", String(index > 0)),
      ...each("ay_scan_in_width scan_out_width", 19),
      by_width: 0,
      ...ALL_SIGNED,
      ...bank("a", [taps[2 * index]]),
      ...bank("b", [taps[2 * index + 1]]),
      ...clocked("ay_scan_in by input_pipeline input_systolic second_pipeline output"),
    });
  return {
    name: "m18x18_systolic: an 8-tap filter over the scan and chain cascades",
    blocks: many(block, 4),
    steps: filtering(taps, () => signed(19), 11, "chain3"),
  };
}

function wideCascade(): Scenario {
  const taps = many(() => unsigned(27), 3);
  const block = (index: number) =>
    mac(cascadePorts(index), {
      operation_mode: "m27x27",
      operand_source_max: "coef",
      ...each("ay_use_scan_in use_chainadder", String(index > 0)),
      ...each("ay_scan_in_width scan_out_width", 27),
      ...bank("a", [taps[index]]),
      ...clocked("ay_scan_in output"),
    });
  // Scan and chain both take a cycle a block, so every tap meets the same sample.
  return {
    name: "m27x27: unsigned scan and chain cascades",
    blocks: many(block, 3),
    steps: filtering([taps.reduce((a, b) => a + b)], () => unsigned(27), 4, "chain2"),
  };
}

function systolicChainWidth(): Scenario {
  const inputs = many(() => ({ chainin: unsigned(64) }), 20);
  const results = inputs.map(({ chainin }) => ({
    resulta: BigInt.asIntN(44, chainin),
    natural: BigInt.asUintN(44, chainin),
  }));
  const shared = {
    operation_mode: "m18x18_systolic",
    use_chainadder: "true",
    ...clocked("input_systolic output"),
  };
  return {
    name: "m18x18_systolic: chainin is 44 bits and a cycle late",
    blocks: [
      mac("ena ax ay bx by chainin resulta", { ...shared, signed_mby: "true" }),
      mac("ena ax ay bx by chainin resulta=natural", shared),
    ],
    steps: pipelined(inputs, results, 2),
  };
}

export const fixedArithmetic = [
  independentProducts(),
  accumulator(),
  plus36(),
  preadders(),
  doubleAccumulator(),
  systolicFilter(),
  wideCascade(),
  systolicChainWidth(),
];
