/** Keeps other builds, and interruptions, away from a folder while its files change. */
import { mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail } from "../support/diagnostics/diagnostic.js";
import { show } from "../support/options.js";
import { systemCode } from "./faults.js";
import { entryAt } from "./manifest.js";
import { isOtherProcess } from "./pending-file.js";

/** Inside a build's folder, it holds the claims and the files of a swap. */
export const STAGING = ".tapline-staging";

/** Process ids are reused, so an older claim on the folder is taken to be a dead one's. */
const CLAIM_MILLISECONDS = 60_000;
/** A swap takes milliseconds, so a build waits about half a second for its turn. */
const WAIT = { tries: 20, milliseconds: 50 };

/** A claim is a file `pid-N`. That of release 65d2881 is a file `pid` that holds N. */
export function isClaim(name: string): boolean {
  return /^pid(-\d+)?$/.test(name);
}

function isLiving(staging: string, claim: string): boolean {
  const path = join(staging, claim);
  if (Date.now() - (entryAt(path)?.mtimeMs ?? 0) > CLAIM_MILLISECONDS) return false;
  return isOtherProcess(Number(claim.slice("pid-".length) || readFileSync(path, "utf8")));
}

/** Whether `work` ran without meeting one of these errors, which another build can cause. */
function succeeds(work: () => void, ...codes: string[]): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (codes.includes(systemCode(error) ?? "")) return false;
    throw error;
  }
}

/** Each build writes its claim before it looks for others, so of two at least one sees the other. */
function claim(staging: string, own: string): boolean {
  succeeds(() => {
    mkdirSync(staging);
  }, "EEXIST");
  if (entryAt(staging)?.isDirectory() === false) {
    fail("output-in-the-way", {
      message: `${show(staging)} is not a folder that Tapline made.`,
      hint: "Move it away, or build into another folder.",
    });
  }
  if (
    !succeeds(() => {
      writeFileSync(join(staging, own), "");
    }, "ENOENT")
  )
    return false;
  const others = readdirSync(staging).filter((name) => isClaim(name) && name !== own);
  if (others.some((name) => isLiving(staging, name))) return false;
  for (const name of others) rmSync(join(staging, name), { force: true });
  return true;
}

function release(staging: string, own: string): void {
  rmSync(join(staging, own), { force: true });
  succeeds(
    () => {
      rmdirSync(staging);
    },
    "ENOTEMPTY",
    "EEXIST",
    "ENOENT",
  );
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function stopHolding(): void {
  for (const signal of SIGNALS) process.off(signal, obey);
}

function obey(signal: NodeJS.Signals): void {
  stopHolding();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

/** A signal that has a listener waits for the event loop, and so for the running code to end. */
function holdSignals(): void {
  if (process.listeners("SIGINT").includes(obey)) return;
  for (const signal of SIGNALS) process.on(signal, obey);
  // Between two immediates the loop is sure to have polled for signals.
  setImmediate(() => setImmediate(stopHolding));
}

/** Runs `work` as the only build in `folder`. Ctrl-C takes effect once it is done. */
export function exclusively(folder: string, work: () => void): void {
  const [staging, own] = [join(folder, STAGING), `pid-${process.pid}`];
  holdSignals();
  for (let tries = 1; !claim(staging, own); tries++) {
    release(staging, own);
    if (tries === WAIT.tries) {
      fail("unwritable-output", {
        message: `Another build is writing to ${show(folder)}.`,
        hint: "Let it finish, and try again.",
      });
    }
    // Two that gave way to each other must not come back together.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.random() * WAIT.milliseconds);
  }
  try {
    work();
  } finally {
    release(staging, own);
  }
}
