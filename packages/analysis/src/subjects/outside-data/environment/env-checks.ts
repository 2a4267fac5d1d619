import ts from "typescript";
import { cachedWithin, groupBy } from "../../../base/index.ts";
import { LIBRARIES } from "../../../libraries/index.ts";
import { calleeName, contains, isFallback, namesIn } from "../../../syntax/index.ts";
import { callsBuiltIn } from "../../../types/index.ts";
import { usesInFile } from "../../../uses/index.ts";
import { isTransparent, readAt, validates } from "../checks.ts";
import { type EnvRead, envUsesIn } from "./env-reads.ts";

/** What a test finds out about a variable: that it is set, or also what it holds. */
export type Assurance = "set" | "valid";

/** The expressions that hold a read's value: itself, and the uses of a variable that it sets. */
export function expressionsOf(
  checker: ts.TypeChecker,
  { node }: Pick<EnvRead, "node">,
): readonly ts.Expression[] {
  const outer = ts.isBindingElement(node) ? node : withFallback(node).parent;
  const isHolder = ts.isBindingElement(outer) || ts.isVariableDeclaration(outer);
  const uses = isHolder && ts.isIdentifier(outer.name) ? usesInFile(checker, outer.name) : [];
  return ts.isBindingElement(node) ? uses : [node, ...uses];
}

/** The expression with the casts, `!`, parentheses and `?? fallback` around it. */
export function withFallback(value: ts.Expression): ts.Expression {
  let outer = value;
  while (isTransparent(outer.parent) || isFallback(outer.parent)) outer = outer.parent;
  return outer;
}

/** What the code around a value finds out about it. */
export function assuranceOf(program: ts.Program, value: ts.Expression): Assurance | undefined {
  if (isValidated(program, withFallback(value))) return "valid";
  const { node } = readAt(value);
  const { parent } = node;
  if (ts.isSwitchStatement(parent)) return "valid";
  if (ts.isCallExpression(parent) && parent.expression !== node) {
    const name = calleeName(parent);
    if (/^(?:includes|has|hasOwn|test|is[A-Z]\w*)$/.test(name)) return "valid";
    return /^(?:assert\w*|invariant|ok|ensure\w*)$/.test(name) ? "set" : undefined;
  }
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.getText();
    const other = parent.left === node ? parent.right : parent.left;
    const isAbsence = /^(?:undefined|null|""|'')$/.test(other.getText());
    if (/^(?:[!=]==?|[<>]=?|in)$/.test(operator)) return isAbsence ? "set" : "valid";
    if (operator === "&&") return "set";
  }
  const isTested =
    ts.isTypeOfExpression(parent) ||
    ts.isIfStatement(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition === node) ||
    (ts.isPrefixUnaryExpression(parent) && parent.operator === ts.SyntaxKind.ExclamationToken);
  return isTested ? "set" : undefined;
}

const ENV_VALIDATORS = LIBRARIES.flatMap(({ envValidators = [] }) => envValidators);

/** Whether the value goes to a validator, alone or in an object that may be kept in a constant. */
export function isValidated(program: ts.Program, value: ts.Expression): boolean {
  const isArgument = (node: ts.Expression): boolean =>
    ts.isCallExpression(node.parent) &&
    node.parent.expression !== node &&
    validates({ program, validators: [] }, node.parent, node);
  let outer = withFallback(value);
  while (
    ts.isObjectLiteralElement(outer.parent) &&
    ts.isObjectLiteralExpression(outer.parent.parent)
  ) {
    outer = withFallback(outer.parent.parent);
    // `createEnv({ server: { URL: z.url() }, runtimeEnv: { URL: process.env.URL } })`
    const call = outer.parent;
    if (ts.isCallExpression(call) && ENV_VALIDATORS.includes(calleeName(call))) return true;
  }
  const { parent } = outer;
  if (ts.isCallExpression(parent) && ENV_VALIDATORS.includes(calleeName(parent))) return true;
  if (!ts.isVariableDeclaration(parent) || !ts.isIdentifier(parent.name)) return isArgument(outer);
  return usesInFile(program.getTypeChecker(), parent.name).some(isArgument);
}

/** Whether a call is to the platform's `Number`, `parseInt` or `parseFloat`, or is a unary `+`. */
export function isNumberConversion(program: ts.Program, node: ts.Node): node is ts.Expression {
  if (ts.isPrefixUnaryExpression(node)) return node.operator === ts.SyntaxKind.PlusToken;
  return (
    ts.isCallExpression(node) &&
    /^(?:Number|parseInt|parseFloat)$/.test(calleeName(node)) &&
    callsBuiltIn(program, node)
  );
}

interface Test {
  readonly name: string | undefined;
  readonly node: ts.Node;
  readonly assurance: Assurance;
}

const testsIn = cachedWithin((program: ts.Program, file: ts.SourceFile) => {
  const checker = program.getTypeChecker();
  const tests = envUsesIn(program, file).reads.flatMap((read) =>
    expressionsOf(checker, read).flatMap((node): Test[] => {
      const { parent } = withFallback(node);
      // `isNaN(Number(value))` tests the value.
      const converted = isNumberConversion(program, parent) && assuranceOf(program, parent);
      const assurance = converted ? "valid" : assuranceOf(program, node);
      return assurance ? [{ name: read.name, node, assurance }] : [];
    }),
  );
  return groupBy(tests, ({ name }) => name);
});

const isValidatedWhole = cachedWithin((program: ts.Program, file: ts.SourceFile): boolean =>
  envUsesIn(program, file).wholes.some(({ node }) => isValidated(program, node)),
);

/** Whether the file tests a variable, as far as is needed, where that can protect a use of it. */
export function isAssured(
  program: ts.Program,
  use: ts.Node,
  name: string | undefined,
  needed: Assurance,
): boolean {
  const file = use.getSourceFile();
  const tests = testsIn(program, file);
  const suffices = ({ assurance }: Test): boolean => needed === "set" || assurance === "valid";
  // A test in another function protects nothing, unless it stops the program.
  const protects = ({ node }: Test): boolean => {
    const owner = ts.findAncestor(node, ts.isFunctionLike);
    return !owner || contains(owner, use) || stopsProgram(owner);
  };
  if (tests.get(name)?.some((test) => suffices(test) && protects(test))) return true;
  if (name === undefined) return false;
  // `for (const key of ["HOST", "PORT"]) if (!process.env[key]) throw …`
  const mentions = namesIn(file, name);
  const isListed = (): boolean =>
    mentions.some(({ parent }) => ts.isArrayLiteralExpression(parent));
  if (tests.get(undefined)?.some(suffices) && isListed()) return true;
  const isKey = ({ parent }: ts.Node): boolean =>
    ts.isPropertyAssignment(parent) && parent.name.getText() === name && !contains(parent, use);
  return isValidatedWhole(program, file) && mentions.some(isKey);
}

function stopsProgram(owner: ts.Node): boolean {
  return /\bthrow\b|\.exit\(|\b(?:assert|invariant)\b/.test(owner.getText());
}
