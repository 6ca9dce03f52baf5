"""Runs a chain of stages in NumPy and SciPy, in float64, and prints its CPU seconds as JSON.

Usage: reference.py CHAIN.json INPUT OUTPUT REPEATS. The two sample files are raw float64.
"""

import json
import sys
import time

import numpy as np
from scipy.signal import sosfilt, upfirdn


def through(stage, x):
    """`x` has a row for each sample and a column for each channel, or is flat for one channel."""
    if stage["kind"] == "fir":
        up, down = stage["up"], stage["down"]
        return upfirdn(stage["taps"], x, up, down, axis=0)[: -(-len(x) * up // down)]
    if stage["kind"] == "gain":
        return x * stage["factor"]
    if stage["kind"] == "sections":
        return sosfilt(stage["sections"], x, axis=0)
    if stage["kind"] == "mixer":
        return (x.T * np.exp(2j * np.pi * stage["cycles"] * np.arange(len(x)))).T
    words = np.ascontiguousarray(x).view(np.float64)
    rounded = np.clip(np.rint(words * stage["scale"]), stage["min"], stage["max"])
    return (rounded / stage["scale"]).view(x.dtype)


def main(chain_path, input_path, output_path, repeats):
    with open(chain_path, encoding="utf-8") as file:
        chain = json.load(file)
    samples = np.fromfile(input_path)
    if chain["channels"] > 1:
        samples = samples.reshape(-1, chain["channels"])
    seconds = []
    for _ in range(int(repeats)):
        start = time.process_time()
        result = samples
        for stage in chain["stages"]:
            result = through(stage, result)
        seconds.append(time.process_time() - start)
    result.tofile(output_path)
    print(json.dumps(seconds))


main(*sys.argv[1:])
