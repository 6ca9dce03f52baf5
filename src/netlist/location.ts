import { fileURLToPath } from "node:url";

/** A place in one of the user's files. Lines and columns count from 1. */
export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  readonly column?: number;
}

const FRAME = /^\s*at (?:async )?(?:.*? \()?(.+?):(\d+):(\d+)\)?$/;
const FRAMES_SEARCHED = 60;
const LIBRARY_FOLDERS = ["../../src/", "../../dsl/"].map((folder) =>
  fileURLToPath(new URL(folder, import.meta.url)),
);

/** Each stack line is parsed once, so that cells from one call site share one location object. */
const frames = new Map<string, SourceLocation | undefined>();

function parseFrame(text: string): SourceLocation | undefined {
  const [, path, line, column] = FRAME.exec(text) ?? [];
  if (path === undefined || path.startsWith("node:")) return undefined;
  const file = path.startsWith("file:") ? fileURLToPath(path) : path;
  return { file, line: Number(line), column: Number(column) };
}

/** The frames of a stack trace that lie in files, innermost first. */
function framesOf(stack: string): SourceLocation[] {
  return stack.split("\n").flatMap((text) => {
    if (!frames.has(text)) frames.set(text, parseFrame(text));
    return frames.get(text) ?? [];
  });
}

function inLibrary({ file }: SourceLocation): boolean {
  return LIBRARY_FOLDERS.some((folder) => file.startsWith(folder));
}

function stackAbove(callee: (...args: never[]) => unknown): string {
  const holder = { stack: "" };
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = FRAMES_SEARCHED;
  Error.captureStackTrace(holder, callee);
  Error.stackTraceLimit = limit;
  return holder.stack;
}

/** The innermost frame of `stack` that lies outside Tapline. */
export function userFrame(stack: string): SourceLocation | undefined {
  return framesOf(stack).find((frame) => !inLibrary(frame));
}

/** Whether an exception with this stack began anywhere but in Tapline. */
export function thrownByUser(stack: string): boolean {
  const [innermost] = framesOf(stack);
  return innermost === undefined || !inLibrary(innermost);
}

/** The line of the user's code that is running now. */
export function callSite(): SourceLocation | undefined {
  return userFrame(stackAbove(callSite));
}

/** Whether the running call of `callee` was made by Tapline's own library. */
export function calledByLibrary(callee: (...args: never[]) => unknown): boolean {
  const [caller] = framesOf(stackAbove(callee));
  return caller !== undefined && inLibrary(caller);
}
