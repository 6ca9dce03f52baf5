/** SigMF: raw samples in NAME.sigmf-data, which NAME.sigmf-meta describes in JSON. */
import { show } from "../../support/options.js";
import { malformed, startOf, unsupported } from "../faults.js";
import { readWholeFile } from "../whole-file.js";
import { isKnownWord } from "../words.js";
import type { BinaryLayout } from "./binary.js";

const EXTENSION = /\.sigmf(-meta|-data)?$/i;
const KINDS = { f: "float", i: "signed", u: "unsigned" } as const;

export function isSigmf(path: string): boolean {
  return EXTENSION.test(path);
}

function fieldOf(value: unknown, name: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, name) : undefined;
}

function metadataOf(file: string): unknown {
  const text = new TextDecoder().decode(readWholeFile(file));
  try {
    return JSON.parse(text);
  } catch {
    return malformed(
      startOf(file),
      "The file is not valid JSON.",
      "Check its commas, quotes and brackets.",
    );
  }
}

/** The file that holds a recording's samples, and their layout. `path` names either file. */
export function readSigmf(path: string): { data: string; layout: BinaryLayout } {
  if (/\.sigmf$/i.test(path))
    unsupported(
      startOf(path),
      "The file is a SigMF archive.",
      "Unpack it with tar, and name its .sigmf-meta file.",
    );
  const file = path.replace(EXTENSION, ".sigmf-meta");
  const [place, metadata] = [startOf(file), metadataOf(file)];
  const global = (name: string): unknown => fieldOf(fieldOf(metadata, "global"), `core:${name}`);
  const captures = fieldOf(metadata, "captures");
  const headed =
    Array.isArray(captures) && captures.some((each) => fieldOf(each, "core:header_bytes"));
  if (headed || global("trailing_bytes") || global("dataset")) {
    const message = "The recording's samples lie within a file of another format.";
    unsupported(place, message, "Name that file instead, or convert the recording to plain SigMF.");
  }
  const [datatype, channels = 1, sampleRate] = ["datatype", "num_channels", "sample_rate"].map(
    global,
  );
  const [, domain, letter, bits, order] =
    /^([cr])([fiu])(8|16|32|64)(?:_([lb])e)?$/.exec(typeof datatype === "string" ? datatype : "") ??
    [];
  const kind = KINDS[letter as keyof typeof KINDS];
  const word = { kind, bytes: Number(bits) / 8, littleEndian: order !== "b" };
  if (
    !isKnownWord(word) ||
    (kind !== "float" && word.bytes > 4) ||
    (order === undefined && word.bytes > 1)
  )
    unsupported(
      place,
      `The core:datatype is ${show(datatype)}.`,
      "Give one such as cf32_le or ci16_le.",
    );
  if (typeof channels !== "number" || !Number.isInteger(channels))
    malformed(place, `The core:num_channels is ${show(channels)}.`, "Give a whole number.");
  return {
    data: path.replace(EXTENSION, ".sigmf-data"),
    layout: {
      word,
      channels,
      complex: domain === "c",
      pcmBits: kind === "float" ? undefined : Number(bits),
      ...(typeof sampleRate === "number" && sampleRate > 0 && { sampleRate }),
    },
  };
}
