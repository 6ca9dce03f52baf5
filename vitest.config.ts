import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { tapline: fileURLToPath(new URL("dsl/index.ts", import.meta.url)) } },
  // The limit only catches hangs: outside simulators compile for minutes on a busy machine.
  test: { include: ["test/**/*.test.ts"], testTimeout: 900_000, hookTimeout: 900_000 },
});
