import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const TESTS = "test/**/*.test.ts";
/** Files that mock a module, and so need their own copy of the sources. */
const MOCKING = ["test/files/output.test.ts"];

export default defineConfig(({ mode }) => {
  // Only this outermost configuration is told of `--mode`, so it passes that on to the tests.
  process.env.TAPLINE_TESTS ??= mode;
  return {
    resolve: { alias: { tapline: fileURLToPath(new URL("dsl/index.ts", import.meta.url)) } },
    test: {
      projects: [
        // Loading the sources again for each file would take longer than most files' tests.
        {
          extends: true,
          test: { name: "shared", include: [TESTS], exclude: MOCKING, isolate: false },
        },
        { extends: true, test: { name: "isolated", include: MOCKING } },
      ],
      maxWorkers: "100%",
      // The limit only catches hangs: outside simulators compile for minutes on a busy machine.
      testTimeout: 900_000,
      hookTimeout: 900_000,
    },
  };
});
