import { available } from "../../src/estimate/fit.js";
import { DEVICES, findDevice } from "../../src/stratix10/devices.js";
import { MULTIPLIERS_PER_BLOCK } from "../../src/stratix10/usage.js";
import { printJson } from "../messages.js";
import { table } from "../table.js";

export function run(name: string | undefined, { json }: { readonly json?: boolean }): void {
  const devices = (name === undefined ? DEVICES : [findDevice(name)]).map((device) => ({
    line: device.line,
    dspBlocks: device.dspBlocks,
    multipliers18x19: device.dspBlocks * MULTIPLIERS_PER_BLOCK["18x19"],
    alms: available(device, "alms"),
    registers: available(device, "registers"),
    mlabs: device.mlabs,
    m20ks: device.m20ks,
    prefixes: device.prefixes,
    partNumber: device.partNumber ?? null,
  }));
  if (json) {
    printJson({ version: 1, devices });
    return;
  }
  const rows = devices.map((row) => [
    row.line,
    row.dspBlocks,
    row.multipliers18x19,
    row.alms,
    row.registers,
    row.mlabs,
    row.m20ks,
    row.prefixes.join(" "),
  ]);
  process.stdout.write(
    table("lrrrrrrl", [
      ["Line", "DSP blocks", "18x19", "ALMs", "Registers", "MLABs", "M20Ks", "Codes start"],
      ...rows,
    ]),
  );
}
