import { join, relative } from "node:path";
import { Node, Project, SyntaxKind } from "ts-morph";
import { describe, expect, it } from "vitest";
import { ROOT } from "./support/cli.js";

const DIST = join(ROOT, "dist");
const project = new Project({ compilerOptions: { module: 199, strict: true, types: [] } });
const exported = project
  .addSourceFileAtPath(join(DIST, "dsl/index.d.ts"))
  .getExportedDeclarations();
const declarations = [...exported.values()].flat();
const placeOf = (node: Node, name: string) =>
  `${relative(DIST, node.getSourceFile().getFilePath())}: ${name}`;

/** The package's own types that a declaration names. */
function typesIn(declaration: Node) {
  const names = [
    ...declaration.getDescendantsOfKind(SyntaxKind.TypeReference).map((type) => type.getTypeName()),
    ...declaration
      .getDescendantsOfKind(SyntaxKind.ExpressionWithTypeArguments)
      .map((type) => type.getExpression()),
  ];
  return names
    .flatMap(
      (name) => (name.getSymbol()?.getAliasedSymbol() ?? name.getSymbol())?.getDeclarations() ?? [],
    )
    .filter(
      (found) =>
        !Node.isTypeParameterDeclaration(found) &&
        found.getSourceFile().getFilePath().startsWith(DIST),
    );
}

function isDocumented(node: Node) {
  const owner = Node.isVariableDeclaration(node) ? node.getVariableStatementOrThrow() : node;
  return Node.isJSDocable(owner) && owner.getJsDocs().length > 0;
}

describe("the public interface", () => {
  it("exports every type that it names", () => {
    const reached = new Set<Node>(declarations);
    for (const declaration of reached) for (const type of typesIn(declaration)) reached.add(type);
    // An alias that only other aliases name is a step of their working, and has no members to look up.
    const named = declarations
      .filter((node) => !Node.isTypeAliasDeclaration(node))
      .flatMap(typesIn);
    const hidden = [...reached].filter(
      (node) =>
        !declarations.includes(node) &&
        (named.includes(node) || !Node.isTypeAliasDeclaration(node)),
    );
    expect(declarations.length).toBeGreaterThan(100);
    expect(hidden.map((node) => placeOf(node, node.getSymbol().getName()))).toEqual([]);
  });

  it("has a doc comment on every export and every member", () => {
    const bare = [...exported].flatMap(([name, all]) => {
      const members = all
        .flatMap((node) =>
          Node.isInterfaceDeclaration(node) || Node.isClassDeclaration(node)
            ? node.getMembers()
            : [],
        )
        .filter((member) => !/^(private|#)/.test(member.getText()));
      const nameOf = (member) => member.getName?.() ?? "constructor";
      const undocumented = members.filter(
        (member) =>
          !members.some((other) => nameOf(other) === nameOf(member) && isDocumented(other)),
      );
      return [
        ...(all.some(isDocumented) ? [] : [placeOf(all[0], name)]),
        ...undocumented.map((member) => placeOf(member, `${name}.${nameOf(member)}`)),
      ];
    });
    expect(bare).toEqual([]);
  });
});
