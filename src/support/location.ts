import { fileURLToPath } from "node:url";
import { CODE_ROOT } from "./package.js";

/** A place in one of the user's files. Lines and columns count from 1. */
export interface SourceLocation {
  /** The file's path. */
  readonly file: string;
  /** The line in it. */
  readonly line: number;
  /** The place in that line, if it is known. */
  readonly column?: number;
}

const FRAME = /^\s*at (?:async )?(?:.*? \()?(.+?):(\d+):(\d+)\)?$/;
/** Each frame captured costs time, and the user's is nearly always among the first few. */
const FRAMES = { near: 10, all: 100 };

const LIBRARY_URLS = ["cli/", "dsl/", "src/"].map((folder) => new URL(folder, CODE_ROOT));
const LIBRARY_PREFIXES = LIBRARY_URLS.flatMap((url) => [url.href, fileURLToPath(url)]);

function inLibrary(file: string): boolean {
  return LIBRARY_PREFIXES.some((prefix) => file.startsWith(prefix));
}

function isFile(name: string | null | undefined): name is string {
  return typeof name === "string" && !name.startsWith("node:");
}

/** The frames of a stack trace that lie in files, innermost first. */
function framesOf(stack: string): SourceLocation[] {
  return stack.split("\n").flatMap((text) => {
    const [, path, line, column] = FRAME.exec(text) ?? [];
    if (!isFile(path)) return [];
    const file = path.startsWith("file:") ? fileURLToPath(path) : path;
    return { file, line: Number(line), column: Number(column) };
  });
}

type Callee = (...args: never[]) => unknown;

/** The stack above the running call of `callee`, as whatever `Error.prepareStackTrace` makes it. */
function stackAbove(callee: Callee, frames: number): unknown {
  const holder: { stack?: unknown } = {};
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = frames;
  Error.captureStackTrace(holder, callee);
  Error.stackTraceLimit = limit;
  return holder.stack;
}

/** V8's own frames, which are far cheaper than text that has been through source maps. */
function rawFramesAbove(callee: Callee, count: number): NodeJS.CallSite[] {
  const formatter: unknown = Reflect.get(Error, "prepareStackTrace");
  Error.prepareStackTrace = (_, frames) => frames;
  const frames = stackAbove(callee, count) as NodeJS.CallSite[];
  Reflect.set(Error, "prepareStackTrace", formatter);
  return frames.filter((frame) => isFile(frame.getFileName()));
}

/** The innermost frame of `stack` that lies outside Tapline. */
export function userFrame(stack: string): SourceLocation | undefined {
  return framesOf(stack).find(({ file }) => !inLibrary(file));
}

/** Whether an exception with this stack began anywhere but in Tapline. */
export function thrownByUser(stack: string): boolean {
  const [innermost] = framesOf(stack);
  return innermost === undefined || !inLibrary(innermost.file);
}

/** By the place in the running JavaScript, so that cells from one call share one location. */
const callSites = new Map<string, SourceLocation | undefined>();

function innermostUserLine(): SourceLocation | undefined {
  const isUsers = (raw: NodeJS.CallSite): boolean =>
    !raw.isAsync() && !inLibrary(raw.getFileName() ?? "");
  const frame =
    rawFramesAbove(innermostUserLine, FRAMES.near).find(isUsers) ??
    rawFramesAbove(innermostUserLine, FRAMES.all).find(isUsers);
  if (!frame) return undefined;
  const key = [frame.getFileName(), frame.getLineNumber(), frame.getColumnNumber()].join(":");
  if (!callSites.has(key))
    callSites.set(key, userFrame(String(stackAbove(innermostUserLine, FRAMES.all))));
  return callSites.get(key);
}

/**
 * A stage's body runs long after the call that asked for it, from the user's call of `elaborate`.
 * While it runs, that later line is reported as the earlier one.
 */
let locationOverride: Record<"running" | "reported", SourceLocation | undefined> | undefined;

/** The line of the user's code that is running now. */
export function callSite(): SourceLocation | undefined {
  const line = innermostUserLine();
  return line === undefined || line === locationOverride?.running
    ? locationOverride?.reported
    : line;
}

/** Runs deferred work, and reports its faults at `location`, the line that asked for it. */
export function withSourceLocation<T>(location: SourceLocation | undefined, work: () => T): T {
  const outer = locationOverride;
  locationOverride = { running: innermostUserLine(), reported: location };
  try {
    return work();
  } finally {
    locationOverride = outer;
  }
}

/** Whether the running call of `callee` was made by Tapline's own library. */
export function calledByLibrary(callee: Callee): boolean {
  return inLibrary(rawFramesAbove(callee, FRAMES.near)[0]?.getFileName() ?? "");
}
