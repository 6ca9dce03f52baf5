/** Finds signals that a design tests with JavaScript, to which every signal is simply true. */
import { resolve } from "node:path";
import type { ts as TypeScript } from "ts-morph";
import { problem, type Diagnostic } from "../../src/support/diagnostics/diagnostic.js";

type Compiler = typeof TypeScript;
type Expression = TypeScript.Expression;

const PREDICATES = ["filter", "find", "findIndex", "findLast", "findLastIndex", "some", "every"];

/** The expressions whose truth `node` tests. */
function testedBy(ts: Compiler, node: TypeScript.Node): readonly (Expression | undefined)[] {
  const { SyntaxKind: kinds } = ts;
  if (ts.isIfStatement(node) || ts.isWhileStatement(node) || ts.isDoStatement(node))
    return [node.expression];
  if (ts.isConditionalExpression(node) || ts.isForStatement(node)) return [node.condition];
  if (ts.isPrefixUnaryExpression(node))
    return node.operator === kinds.ExclamationToken ? [node.operand] : [];
  if (ts.isBinaryExpression(node)) {
    if (isLogical(ts, node)) return [node.left];
    // TypeScript refuses a comparison with a number, but not in a JavaScript file.
    const compares = /^([<>]=?|[=!]==?)$/.test(node.operatorToken.getText());
    return compares && ts.isNumericLiteral(node.right) ? [node.left] : [];
  }
  if (!ts.isCallExpression(node)) return [];
  const {
    expression: callee,
    arguments: [first],
  } = node;
  if (ts.isIdentifier(callee)) return callee.text === "Boolean" ? [first] : [];
  const searches = ts.isPropertyAccessExpression(callee) && PREDICATES.includes(callee.name.text);
  return searches && first && ts.isArrowFunction(first) && !ts.isBlock(first.body)
    ? [first.body]
    : [];
}

function isLogical(
  ts: Compiler,
  { operatorToken: { kind } }: TypeScript.BinaryExpression,
): boolean {
  return kind === ts.SyntaxKind.AmpersandAmpersandToken || kind === ts.SyntaxKind.BarBarToken;
}

/** What decides a tested expression. The left side of `&&` and `||` is tested in its own right. */
function decider(ts: Compiler, tested: Expression): Expression {
  if (ts.isParenthesizedExpression(tested)) return decider(ts, tested.expression);
  return ts.isBinaryExpression(tested) && isLogical(ts, tested)
    ? decider(ts, tested.right)
    : tested;
}

/** Whether the test may only ask if there is a signal: TypeScript types a missing item as present. */
function mayBeMissing(ts: Compiler, checker: TypeScript.TypeChecker, tested: Expression): boolean {
  if (ts.isElementAccessExpression(tested)) return true;
  if (!ts.isIdentifier(tested) && !ts.isPropertyAccessExpression(tested)) return false;
  const symbol = checker.getSymbolAtLocation(tested);
  const declaration = symbol?.valueDeclaration;
  if (!symbol?.declarations?.some((one) => !ts.isIndexSignatureDeclaration(one))) return true;
  const declared = checker.getTypeOfSymbol(symbol);
  if (checker.getNonNullableType(declared) !== declared) return true;
  if (!declaration) return false;
  if (ts.isBindingElement(declaration)) return ts.isArrayBindingPattern(declaration.parent);
  if (!ts.isVariableDeclaration(declaration)) return false;
  const { initializer, exclamationToken } = declaration;
  return (
    exclamationToken !== undefined || (!!initializer && ts.isElementAccessExpression(initializer))
  );
}

function isSignal(checker: TypeScript.TypeChecker, type: TypeScript.Type): boolean {
  if (type.isUnion()) return type.types.every((member) => isSignal(checker, member));
  const apparent = checker.getApparentType(type);
  return ["reinterpret", "requantize", "reg"].every((method) => apparent.getProperty(method));
}

/** A warning for each signal that `source` uses as a condition. */
export function signalsAsConditions(
  ts: Compiler,
  checker: TypeScript.TypeChecker,
  source: TypeScript.SourceFile,
): Diagnostic[] {
  const found: Diagnostic[] = [];
  const pending: TypeScript.Node[] = [source];
  for (const node of pending) {
    ts.forEachChild(node, (child) => void pending.push(child));
    for (const whole of testedBy(ts, node)) {
      const tested = whole && decider(ts, whole);
      if (!tested || !isSignal(checker, checker.getTypeAtLocation(tested))) continue;
      if (mayBeMissing(ts, checker, tested)) continue;
      const { line, character } = source.getLineAndCharacterOfPosition(tested.getStart());
      found.push(
        problem("signal-as-condition", {
          message:
            "JavaScript tests this signal once, while the circuit is built, so the hardware takes the same branch whatever its value.",
          hint: "Choose with m.mux(condition, ifHigh, ifLow), and make conditions with lt(), eq(), and(), or() and not().",
          location: { file: resolve(source.fileName), line: line + 1, column: character + 1 },
        }),
      );
    }
  }
  return found.sort((a, b) => (a.location?.line ?? 0) - (b.location?.line ?? 0));
}
