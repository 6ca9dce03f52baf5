import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const BACK_ENDS = ["pack", "estimate", "sim", "hdl", "schematic", "files"];
const LAYERS = ["netlist", "stratix10", ...BACK_ENDS, "report", "verify", "cli"];

/** Lets `src/<layer>` import only itself and `allowed`. */
function layer(name, allowed) {
  const banned = ["dsl", ...LAYERS.filter((other) => other !== name && !allowed.includes(other))];
  const regex = `^(\\.\\./)+(${banned.join("|")})/|^tapline$`;
  const message = `src/${name} may import only: ${[name, ...allowed].join(", ")}.`;
  return {
    files: [`src/${name}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
  };
}

export default defineConfig(
  { ignores: ["dist", "out"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ["{dsl,src,examples,bench,scripts}/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ["src/*.ts"],
    rules: { "no-restricted-imports": ["error", { patterns: ["../dsl/*", "tapline"] }] },
  },
  layer("netlist", []),
  layer("stratix10", ["netlist"]),
  ...BACK_ENDS.map((name) => layer(name, ["netlist", "stratix10"])),
  layer("report", ["netlist", "stratix10", ...BACK_ENDS]),
  layer("verify", ["netlist", "stratix10", ...BACK_ENDS]),
  layer("cli", LAYERS),
);
