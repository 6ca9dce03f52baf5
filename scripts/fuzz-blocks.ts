import { fileURLToPath } from "node:url";
import { Command, InvalidArgumentError } from "commander";
import { startVitest } from "vitest/node";

const atLeast =
  (min: number) =>
  (text: string): number => {
    if (/^\d{1,9}$/.test(text) && Number(text) >= min) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min}.`);
  };

const { count, seed } = new Command("fuzz-blocks")
  .description("Compare random legal DSP blocks in Tapline's simulator, Icarus, Verilator and GHDL")
  .option("--count <n>", "how many configurations", atLeast(1), 5000)
  .option("--seed <n>", "the seed of the first one", atLeast(0), 0)
  .parse()
  .opts<{ count: number; seed: number }>();

// The run is the test suite's own, made longer. With CI set, a missing simulator fails it.
const env = { TAPLINE_FUZZ_COUNT: String(count), TAPLINE_FUZZ_SEED: String(seed), CI: "true" };
process.env.TAPLINE_TESTS = "all";
const vitest = await startVitest("test", ["test/stratix10/differential.test.ts"], {
  root: fileURLToPath(new URL("..", import.meta.url)),
  run: true,
  reporters: ["verbose"],
  env,
});
await vitest.close();
