import {
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { watch, type WatchOptions } from "../../cli/watch/watch.js";
import { launch, visit } from "../report/browser.js";
import { ALL, hasTool, scratchFolder } from "../support/environment.js";

/** Stands in for `tapline build`. Each line of the "design" is a word, or a file to include. */
const BUILDER = `
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
const [, file, , folder] = process.argv.slice(2);
const inputs = [file];
const text = readFileSync(file, "utf8").replace(/^include (.*)$/gm, (_, name) => {
  inputs.push(join(dirname(file), name));
  return readFileSync(inputs.at(-1), "utf8");
});
if (text === "hang") {
  process.on("SIGTERM", () => {});
  writeFileSync(join(dirname(file), "pid"), String(process.pid));
  for (;;);
}
if (text === "crash") process.kill(process.pid, "SIGKILL");
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, "d.html"), text);
writeFileSync(join(folder, "d.v"), "module d;");
console.log("the design's own chatter");
console.log(JSON.stringify({ folder, page: "d.html", files: ["d.html", "d.v"], inputs }, null, 2));
`;

const eventually = <T>(read: () => T) => expect.poll(read, { timeout: 240_000, interval: 100 });

async function start(files: Record<string, string>, options: Partial<WatchOptions> = {}) {
  // The name shows that no shell reads it.
  const folder = join(scratchFolder(), "a $HOME; 'b'");
  mkdirSync(join(folder, "lib"), { recursive: true });
  const path = (name: string) => join(folder, name);
  const save = (name: string, text: string) => writeFileSync(path(name), text);
  for (const [name, text] of Object.entries({ "builder.mjs": BUILDER, ...files })) save(name, text);
  const lines: string[] = [];
  const watching = await watch({
    file: path("d.ts"),
    port: 0,
    output: path("out"),
    tapline: [process.execPath, path("builder.mjs")],
    log: (line) => lines.push(line),
    ...options,
  });
  onTestFinished(() => watching.close());
  const { port } = new URL(watching.url);
  const get = (address: string, more = {}) =>
    new Promise<{ status?: number; body: string }>((done, failed) => {
      const asked = request(
        { host: "127.0.0.1", port, path: address, agent: false, ...more },
        async (response) =>
          done({ status: response.statusCode, body: (await response.toArray()).join("") }),
      );
      asked.on("error", failed).end();
    });
  const report = () => eventually(async () => (await get("/report")).body);
  return {
    url: watching.url,
    port,
    path,
    save,
    get,
    report,
    log: () => eventually(() => lines.join("\n")),
  };
}

test("it rebuilds on a save, on a save by renaming, and on a change to an input", async () => {
  const { save, path, report } = await start({ "d.ts": "one", "lib/taps.csv": "1,2" });
  await report().toBe("one");
  for (const text of ["two", "three"]) {
    save(".d.ts.swp", text);
    renameSync(path(".d.ts.swp"), path("d.ts"));
    await report().toBe(text);
  }
  save("d.ts", "include lib/taps.csv");
  await report().toBe("1,2");
  save("lib/taps.csv", "3,4");
  await report().toBe("3,4");
});

test.runIf(ALL)("it recovers when a deleted input comes back", async () => {
  const { save, path, report, log } = await start({
    "d.ts": "include lib/taps.csv",
    "lib/taps.csv": "1",
  });
  await report().toBe("1");
  rmSync(path("lib/taps.csv"));
  await log().toContain("ENOENT");
  await report().toBe("1");
  save("lib/taps.csv", "2");
  await report().toBe("2");
});

test.runIf(ALL)("it outlives a build that crashes, and ends one that hangs", async () => {
  const { save, path, report, log } = await start({ "d.ts": "crash" });
  await log().toContain("The build ended with SIGKILL");
  save("d.ts", "hang");
  await eventually(() => existsSync(path("pid")) && readFileSync(path("pid"), "utf8")).toBeTruthy();
  save("d.ts", "well");
  await report().toBe("well");
  expect(() => process.kill(Number(readFileSync(path("pid"), "utf8")), 0)).toThrow("ESRCH");
});

test("it serves the build's own files, under its own name, and nothing else", async () => {
  const { url, port, path, save, get, report } = await start({ "d.ts": "page" });
  await report().toBe("page");
  save("out/notes.txt", "private");
  const status = async (address: string, more = {}) => (await get(address, more)).status;

  expect(url).toBe(`http://127.0.0.1:${port}/`);
  expect(await get("/files/d.v")).toEqual({ status: 200, body: "module d;" });
  for (const address of [
    "/files/notes.txt",
    "/files/../d.ts",
    "/files/%2e%2e/d.ts",
    "/d.ts",
    "/%",
  ]) {
    expect(await status(address), address).toBe(404);
  }
  expect(await status("/", { headers: { host: `localhost:${port}` } })).toBe(200);
  expect(await status("/report", { headers: { host: `other.example:${port}` } })).toBe(403);
  for (const host of ["localhost:8080", "127.0.0.1:1", "[::1]:8080", "LOCALHOST"])
    expect(await status("/", { headers: { host } }), host).toBe(200);
  for (const host of ["localhost.other.example:8080", "localhost:80@other.example", "127a0b0c1"])
    expect(await status("/", { headers: { host } }), host).toBe(403);
  expect(await status("/", { method: "POST" })).toBe(405);
  rmSync(path("out/d.v"));
  symlinkSync(path("d.ts"), path("out/d.v"));
  expect(await status("/files/d.v")).toBe(404);
});

test("it refuses a missing file, a port that is taken and one that is no port", async () => {
  const { port } = await start({ "d.ts": "page" });
  await expect(start({})).rejects.toThrow(/There is no file ".*d\.ts"/);
  await expect(start({ "d.ts": "" }, { port: Number(port) })).rejects.toThrow(
    `Port ${port} is in use.`,
  );
  await expect(start({ "d.ts": "" }, { port: -1 })).rejects.toThrow("The port cannot be -1.");
});

describe.runIf(hasTool("chromium"))("in a browser, with real builds", () => {
  const DESIGN = `
    import { design, fir, readCoefficients, sint, systolic } from "tapline";
    const coefficients = readCoefficients(new URL("lib/taps.txt", import.meta.url));
    export default design("live", { input: sint(8) }, fir(systolic, { coefficients }));
  `;

  test("the page shows an error, recovers, and keeps its place through a rebuild", async () => {
    const main = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
    const { url, save } = await start({ "d.ts": DESIGN }, { tapline: [process.execPath, main] });
    const browser = await launch();
    onTestFinished(() => browser.close());
    const { page, faults } = await visit(browser, url);
    const report = page.frameLocator("iframe");
    const drawing = () => eventually(() => report.locator("#canvas").textContent());

    await page.locator("#errors", { hasText: "taps.txt" }).waitFor();
    save("lib/taps.txt", "33\n77\n");
    await drawing().toContain("coef 33, 77");
    expect(await page.isHidden("#errors")).toBe(true);
    await report.locator("#canvas .block").click();
    await drawing().toContain("fir / chain0_dsp0");

    save("lib/taps.txt", "33\n<img>\n");
    await page.locator("#errors", { hasText: "<img>" }).waitFor();
    expect(await page.getAttribute("#status", "class")).toBe("failed");
    save("lib/taps.txt", "33\n99\n");
    await drawing().toMatch(/fir \/ chain0_dsp0[^]*coef 33, 99/);
    await page.locator("#status", { hasText: "Up to date" }).waitFor();
    expect(faults).toEqual([]);
  });
});
