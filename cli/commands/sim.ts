import { existsSync } from "node:fs";
import type { SingleBar } from "cli-progress";
import { readCoefficients } from "../../src/files/coefficients/read.js";
import { PendingFile } from "../../src/files/pending-file.js";
import { openSamples, type SampleOptions } from "../../src/files/samples/open.js";
import { createSampleSink, type SampleSink } from "../../src/files/samples/sink.js";
import type { SampleFormat, SampleSource } from "../../src/files/samples/source.js";
import { isStimulus, openStimulus } from "../../src/files/samples/stimuli.js";
import { storedChunks } from "../../src/files/samples/stored.js";
import type { Netlist } from "../../src/netlist/netlist.js";
import { partType } from "../../src/netlist/types.js";
import { chainWeights } from "../../src/response/chain.js";
import type { Engine } from "../../src/sim/engines.js";
import { advisingModel } from "../../src/sim/model/advice.js";
import { streamOf, StreamRunner } from "../../src/sim/stream/runner.js";
import type { Words } from "../../src/sim/stream/samples.js";
import { loadNetlist, type DesignFlags } from "../load.js";
import { remark } from "../messages.js";

interface SimFlags extends DesignFlags {
  readonly input: string;
  readonly output?: string;
  readonly raw?: boolean;
  readonly vcd?: string;
  readonly engine?: Engine;
  readonly count?: number;
  readonly load?: string;
  readonly set?: Readonly<Record<string, number>>;
  readonly inputFormat?: SampleFormat;
  readonly outputFormat?: SampleFormat;
  readonly inputColumn?: SampleOptions["column"];
  readonly inputDecimal?: SampleOptions["decimal"];
  readonly inputRadix?: SampleOptions["radix"];
  readonly inputWidth?: number;
  readonly inputSkip?: number;
  readonly outputRadix?: SampleOptions["radix"];
}

function openInput(
  netlist: Netlist,
  flags: SimFlags,
  loaded: readonly number[] | undefined,
): SampleSource {
  const { type, channels, sampleRate } = streamOf(netlist).input;
  const {
    input,
    count,
    raw,
    inputFormat: format,
    inputColumn: column,
    inputDecimal: decimal,
  } = flags;
  if (isStimulus(input) && !existsSync(input)) {
    const weights =
      input === "worst"
        ? (loaded ?? Array.from(chainWeights(streamOf(netlist).graph.stages)))
        : undefined;
    return openStimulus(input, { type, channels, sampleRate, count, impulseResponse: weights });
  }
  const source = openSamples(input, {
    format,
    column,
    decimal,
    raw,
    radix: flags.inputRadix,
    width: flags.inputWidth,
    skip: flags.inputSkip,
    complex: type.kind === "complex",
    word: partType(type),
    channels,
  });
  if (sampleRate && source.sampleRate && Math.abs(source.sampleRate - sampleRate) >= 1) {
    remark(
      `${input} was recorded at ${source.sampleRate} Hz, but the design is for ${sampleRate} Hz.`,
    );
  }
  return source;
}

async function progressBar(flags: SimFlags): Promise<SingleBar | undefined> {
  if (!process.stderr.isTTY || (flags.output === undefined && process.stdout.isTTY))
    return undefined;
  const { SingleBar } = await import("cli-progress");
  const bar = new SingleBar({
    format: "{bar} {percentage}%, {eta_formatted} left",
    clearOnComplete: true,
  });
  bar.start(1, 0);
  return bar;
}

function pump(
  runner: StreamRunner,
  chunks: Iterable<Words>,
  sink: SampleSink,
  onChunk: () => void,
): void {
  for (const chunk of chunks) {
    for (const words of runner.push(chunk)) sink.write(words);
    if (sink.readerLeft) return;
    onChunk();
  }
  for (const words of runner.finish()) sink.write(words);
}

export async function run(file: string, flags: SimFlags): Promise<void> {
  const { netlist } = await loadNetlist(file, flags);
  const { input, output, reloads } = streamOf(netlist);
  const { raw, engine, load, set: controls } = flags;
  const coefficients = load === undefined ? undefined : readCoefficients(load);
  if (reloads.length > 0 && !coefficients)
    remark("The run-time taps keep their power-up values; --load FILE sets them.");
  const source = openInput(
    netlist,
    flags,
    coefficients?.banks[0]?.map((tap) => (typeof tap === "number" ? tap : tap[0])),
  );

  const inputRate = input.sampleRate ?? source.sampleRate;
  const sampleRate =
    inputRate &&
    streamOf(netlist).rateChanges.reduce((rate, { up, down }) => (rate * up) / down, inputRate);
  const sink = createSampleSink(flags.output ?? "-", {
    type: output.type,
    channels: output.channels,
    raw,
    sampleRate,
    format: flags.outputFormat,
    radix: flags.outputRadix,
  });
  const bar = await progressBar(flags);
  let waveforms: PendingFile | undefined;
  try {
    const opened = (waveforms = flags.vcd === undefined ? undefined : new PendingFile(flags.vcd));
    const vcd =
      opened &&
      ((text: string): void => {
        opened.write(Buffer.from(text));
      });
    const runner = new StreamRunner(netlist, {
      engine,
      vcd,
      coefficients: coefficients as never,
      controls,
      raw,
    });
    if (runner.reason) remark(`Using the event-driven engine, because ${runner.reason}.`);
    const chunks = storedChunks(source, input.type, { raw, channels: input.channels });
    const advised = engine || vcd ? chunks : advisingModel(runner.stream, chunks, remark);
    pump(runner, advised, sink, () => bar?.update(source.progress() ?? 0));
    sink.commit();
    waveforms?.commit();
  } catch (error) {
    sink.abort();
    waveforms?.abort();
    throw error;
  } finally {
    bar?.stop();
    source.close();
  }
}
