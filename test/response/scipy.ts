import { execFileSync } from "node:child_process";
import { scipyPython } from "../support/environment.js";

const python = scipyPython();
export const hasScipy = python !== undefined;

/** Runs `body`, the inside of a Python function of `c`, on each case. */
export function scipy(body: string, cases: readonly unknown[]) {
  const script = `
import json, sys
import numpy as np
from scipy import signal
def run(c):
${body.replace(/^/gm, "    ")}
json.dump([run(c) for c in json.load(sys.stdin)], sys.stdout, default=lambda a: a.tolist())`;
  const options = { input: JSON.stringify(cases), maxBuffer: 2 ** 28 };
  return JSON.parse(execFileSync(python ?? "python3", ["-c", script], options).toString());
}
