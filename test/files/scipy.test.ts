import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readCoefficients } from "../../src/files/coefficients/read.js";
import { openSamples } from "../../src/files/samples/open.js";
import { createSampleSink } from "../../src/files/samples/sink.js";
import { fixedType } from "../../src/netlist/types.js";
import { scipyPython, scratchFolder } from "../support/environment.js";
import { flatten, samplesIn, storedIn } from "./support.js";

const python = scipyPython();
const run = (cwd, code) =>
  execFileSync(
    python,
    ["-c", `import json, struct, wave, numpy as np\nfrom scipy.io import wavfile\n${code}`],
    { cwd, encoding: "utf8" },
  );

describe.runIf(python)("NumPy and SciPy", () => {
  it("write files that we read", () => {
    const folder = scratchFolder();
    run(
      folder,
      `
x = np.array([[-1, 0.5], [0.25, 0], [-0.125, 0.75]])
for t, v in dict(u1=x*128+128, i2=x*2**15, i4=x*2**31, f4=x, f8=x).items(): wavfile.write(t + '.wav', 8000, v.astype(t))
pcm = b''.join(int(v * 2**23).to_bytes(3, 'little', signed=True) for v in x.flat)
with wave.open('i3.wav', 'wb') as w: w.setparams((2, 3, 8000, 0, 'NONE', '')); w.writeframes(pcm)
fmt = struct.pack('<HHIIHHHHIH', 0xFFFE, 2, 8000, 48000, 6, 24, 22, 24, 3, 1) + bytes.fromhex('000000001000800000aa00389b71')
body = b'WAVEfmt ' + struct.pack('<I', 40) + fmt + b'JUNK\\1\\0\\0\\0a\\0data' + struct.pack('<I', 18) + pcm + b'LIST\\0\\0\\0\\0'
open('ext.wav', 'wb').write(b'RIFF' + struct.pack('<I', len(body)) + body)
assert (wavfile.read('ext.wav')[1] == x * 2**31).all()
for i, t in enumerate(['i1', '>i2', '<i4', '>i8', '>f4', 'f8']): np.save(f'{i}', (x * 8).astype(t))
np.save('complex', np.array([[1+2j, 3-4j]], dtype='c8'))
np.save('long', np.array([2**63 - 1]))
np.save('fortran', np.asfortranarray((x * 8).T))
np.save('pickle', np.array([{}]))
np.savetxt('saved.txt', x)
h = np.sin(np.arange(1, 41)) / 3
open('printed.txt', 'w').write(str(h)); open('repr.txt', 'w').write(repr(h * (1 + 1j)))
open('elided.txt', 'w').write(str(np.arange(2000) / 7))`,
    );
    const at = (name) => join(folder, name);
    const x = [-1, 0.5, 0.25, 0, -0.125, 0.75];
    for (const name of ["u1", "i2", "i3", "i4", "f4", "f8", "ext"]) {
      const source = openSamples(at(`${name}.wav`));
      expect([
        source.channels,
        source.sampleRate,
        flatten(source.chunks()),
        source.progress() > 0.8,
      ]).toEqual([2, 8000, x, true]);
    }
    expect(samplesIn(at("i3.wav"), { column: 2 })).toEqual([0.5, 0, 0.75]);
    expect(samplesIn(at("saved.txt"))).toEqual(x);
    const columns = [
      [-8, 2, -1],
      [4, 0, 6],
    ];
    for (let i = 0; i < 6; i++) {
      expect(samplesIn(at(`${i}.npy`))).toEqual(x.map((value) => 8 * value));
      expect(readCoefficients(at(`${i}.npy`), { layout: "columns" }).banks).toEqual(columns);
    }
    expect(readCoefficients(at("fortran.npy")).banks).toEqual(columns);
    expect(readCoefficients(at("complex.npy")).banks).toEqual([
      [
        [1, 2],
        [3, -4],
      ],
    ]);
    expect(samplesIn(at("complex.npy"))).toEqual([1, 2, 3, -4]);
    expect(storedIn(at("long.npy"), fixedType(true, 64))).toEqual([2n ** 63n - 1n]);
    expect(() => readCoefficients(at("long.npy"))).toThrow(/53 bits/);
    expect(samplesIn(at("fortran.npy"))).toEqual(columns.flat());
    const h = Array.from({ length: 40 }, (_, i) => expect.closeTo(Math.sin(i + 1) / 3, 7));
    for (const read of [samplesIn, (path) => readCoefficients(path).banks[0].flat()]) {
      expect(read(at("printed.txt"))).toEqual(h);
      expect(read(at("repr.txt"))).toEqual(h.flatMap((value) => [value, value]));
      expect(() => read(at("pickle.npy"))).toThrow(/pickled/);
      expect(() => read(at("elided.txt"))).toThrow(/NumPy prints/);
    }
  });

  it("read files that we write", () => {
    const folder = scratchFolder();
    const files = [
      ["a.wav", { type: fixedType(true, 12, 11), channels: 2, sampleRate: 8000 }],
      ["b.wav", { type: fixedType(true, 24) }],
      ["c.wav", { type: fixedType(true, 34, 1) }],
      ["a.npy", { type: fixedType(true, 40, 3), raw: true, channels: 2 }],
      ["b.npy", { type: { kind: "complex", part: fixedType(true, 16, 1) } }],
    ];
    for (const [name, options] of files) {
      const sink = createSampleSink(join(folder, name), options);
      sink.write(Float64Array.of(-2048, 1, 0, 2047));
      sink.commit();
    }
    const seen = run(
      folder,
      `
for n in 'abc': rate, x = wavfile.read(n + '.wav'); print(rate, x.dtype, x.tolist())
for n in 'ab': x = np.load(n + '.npy'); print(x.dtype, x.tolist())`,
    );
    expect(seen.trim().split(/\r?\n/)).toEqual([
      "8000 int16 [[-32768, 16], [0, 32752]]",
      "48000 int32 [-524288, 256, 0, 524032]",
      "48000 float64 [-1024.0, 0.5, 0.0, 1023.5]",
      "int64 [[-2048, 1], [0, 2047]]",
      "complex128 [(-1024+0.5j), 1023.5j]",
    ]);
  });
});
