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

/** A module of the DSL. The compiler never imports the DSL, so the command line loads it as users do. */
export function dslModule(name: "index" | "tooling"): URL {
  return new URL(`../../dsl/${name}${extname(here)}`, import.meta.url);
}
