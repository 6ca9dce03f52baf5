import { createRequire } from "node:module";
import { fail } from "../support/diagnostics/diagnostic.js";
import { LIMITS } from "../support/limits.js";
import { malformed, startOf } from "./faults.js";

export function isZip(bytes: Buffer): boolean {
  return bytes.toString("latin1", 0, 4) === "PK\x03\x04";
}

export function unpacksTooFar(file: string): never {
  return fail("limit-exceeded", {
    location: startOf(file),
    message: `The file unpacks to more than the limit of ${LIMITS.fileBytes} bytes.`,
    hint: "Save the coefficients in a file of their own.",
  });
}

/** The members of an archive whose names match, unless they would unpack beyond the limit. */
export function unzip(bytes: Buffer, file: string, wanted: RegExp): Map<string, Buffer> {
  const { unzipSync } = createRequire(import.meta.url)("fflate") as typeof import("fflate");
  let unpacked = 0;
  let members: Record<string, Uint8Array>;
  try {
    members = unzipSync(bytes, {
      filter: ({ name, size, originalSize }) =>
        wanted.test(name) && (unpacked += Math.max(size, originalSize)) <= LIMITS.fileBytes,
    });
  } catch {
    malformed(
      startOf(file),
      "The .xlsx or .npz archive is damaged or cut short.",
      "Save it again.",
    );
  }
  if (unpacked > LIMITS.fileBytes) unpacksTooFar(file);
  return new Map(Object.entries(members).map(([name, data]) => [name, Buffer.from(data)]));
}
