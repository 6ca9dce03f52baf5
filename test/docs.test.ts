import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as tapline from "tapline";
import { Project } from "ts-morph";
import { describe, expect, it } from "vitest";
import { program } from "../cli/program.js";
import { isElaboratable } from "../src/netlist/netlist.js";
import { ROOT, workspace } from "./support/cli.js";
import { ALL } from "./support/environment.js";

const read = (page: string) => readFileSync(join(ROOT, page), "utf8");
const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const blocksOf = (page: string, language: string) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(
    ([, code]) => code,
  );
const EXAMPLES = PAGES.flatMap((page) =>
  blocksOf(page, "ts").map((code, index) => ({ name: `${page} #${index + 1}`, code })),
);

describe("the examples in the manual", () => {
  it.runIf(ALL)("type-check against the built package", () => {
    const compilerOptions = {
      strict: true,
      skipLibCheck: true,
      target: 9,
      module: 200,
      types: ["node"],
      paths: { tapline: [join(ROOT, "dist/dsl/index.d.ts")] },
    };
    const project = new Project({ compilerOptions });
    const files = EXAMPLES.map(({ name, code }) =>
      project.createSourceFile(join(ROOT, `${name}.ts`), code),
    );
    expect(
      project.formatDiagnosticsWithColorAndContext(
        files.flatMap((file) => project.getProgram().getSemanticDiagnostics(file)),
      ),
    ).toBe("");
  });

  it.each(EXAMPLES.filter(({ code }) => ALL || !code.includes("explore(")))(
    "run: $name",
    async ({ code }) => {
      const { path } = workspace({
        "example.ts": code.replaceAll('"tapline"', JSON.stringify(join(ROOT, "dsl/index.ts"))),
      });
      const exported = Object.values(await import(path("example.ts")));
      for (const design of exported.filter(isElaboratable))
        expect(tapline.estimate(tapline.elaborate(design)).fits).toBe(true);
    },
  );

  it.runIf(ALL)("in the tutorial's shell sessions succeed", () => {
    const [design] = blocksOf("docs/tutorial.md", "ts");
    const { tapline: run } = workspace({ "design.ts": design, "taps.txt": "0.25\n0.5\n0.25\n" });
    const commands = blocksOf("docs/tutorial.md", "sh").flatMap((block) => [
      ...block.matchAll(/^npx tapline (?!init|watch|verify)(.*?)(?: +#.*)?$/gm),
    ]);
    expect(commands.length).toBeGreaterThan(4);
    for (const [, args] of commands) expect(run(args), args).toMatchObject({ status: 0 });
  });
});

describe("the manual", () => {
  it("shows in the README the design and the estimate that are in the repository", () => {
    expect(blocksOf("README.md", "ts")[0]).toBe(read("examples/receiver.ts"));
    const estimate = read("out/receiver/receiver.estimate.txt").split("\n");
    expect(
      blocksOf("README.md", "text")[0]
        .split("\n")
        .filter((line) => !estimate.includes(line)),
    ).toEqual([]);
  });

  it("names every export and every flag", () => {
    const everything = PAGES.map(read).join("\n");
    expect(
      Object.keys(tapline).filter(
        (name) => !new RegExp(`\`(new |await )?${name}\\b`).test(everything),
      ),
    ).toEqual([]);
    const flags = program().commands.flatMap((command) => [
      `tapline ${command.name()}`,
      ...command.options.map(({ long }) => long),
    ]);
    expect(flags.filter((flag) => !read("docs/commands.md").includes(flag))).toEqual([]);
  });

  it("links only to what exists, and the README to every page", () => {
    const links = PAGES.flatMap((page) =>
      [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) =>
        join(dirname(page), target),
      ),
    );
    expect(links.filter((target) => !existsSync(join(ROOT, target)))).toEqual([]);
    expect(PAGES.slice(1).filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
  });
});
