import { existsSync, readFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { fileURLToPath } from "node:url";

const here = fileURLToPath(import.meta.url);

/** This file lies two folders below the root in the sources, and three once compiled. */
export const PACKAGE_ROOT = [join(dirname(here), "../.."), join(dirname(here), "../../..")].reduce(
  (near, far) => (existsSync(join(near, "package.json")) ? near : far),
);

export function packageVersion(): string {
  return (
    JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8")) as { version: string }
  ).version;
}

/** A module that is loaded by its URL: the compiler never imports the DSL, nor Node its hooks. */
export function entryPoint(path: "dsl/index" | "dsl/tooling" | "src/cli/loader/hooks"): URL {
  return new URL(`../../${path}${extname(here)}`, import.meta.url);
}
