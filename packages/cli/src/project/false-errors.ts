import { namesDeclaredBy } from "@typerung/analysis/libraries";
import { nodeAround, walk } from "@typerung/analysis/syntax";
import ts from "typescript";
import { componentNamed } from "./component-paths.ts";
import { type ComponentView, viewOf, writtenSpan } from "./component-view.ts";
import { reachedBySkipped } from "./stand-ins.ts";

/** An error as any compiler gives it. */
export type Diagnostic = Pick<ts.Diagnostic, "code" | "start" | "length" | "messageText">;

/** A module, or one of its exports, was not found. */
const NOT_IMPORTED = new Set([1192, 2305, 2306, 2307, 2459, 2614, 2694, 2724, 2732, 2792, 2882]);
/** A global name or namespace was not found. */
const NOT_DECLARED = new Set([2304, 2503, 2552]);
/** A value's type is `unknown`, which generic functions make of `any`. */
const UNKNOWN_VALUE = new Set([2571, 18046]);
const NO_PROPERTY = 2339;

const UNTYPED_PARAMETER = new Set([7006, 7019, 7031]);
const UNTYPED_INDEX = 7053;
/** Type arguments for an untyped function, and a `@ts-expect-error` with no error. */
const NEEDS_TYPES = new Set([2347, 2578]);

/** Top-level `await`, and a file that a composite project does not list. */
const FINE_IN_COMPONENTS = new Set([1309, 1378, 1432, 2854, 6307]);
const UNUSED = new Set([6133, 6192, 6196, 6198, 6199]);
/** A name is declared twice, or used before its declaration. */
const OUT_OF_ORDER = new Set([2300, 2393, 2395, 2440, 2448, 2449, 2450, 2451, 2454]);

/** Whether an error comes only from what the program lacks: markup, a component or a skipped file. */
export function isFalseError(
  program: ts.Program,
  file: ts.SourceFile,
  { code, start = 0, length = 0, messageText }: Diagnostic,
): boolean {
  const node = (): ts.Node => nodeAround(file, { start, length });
  if (NOT_IMPORTED.has(code) && importsUnreadComponent(program, node())) return true;
  if (reachedBySkipped(program).has(file)) {
    const isLost = [NOT_IMPORTED, NOT_DECLARED, UNKNOWN_VALUE].some((codes) => codes.has(code));
    const isOfModule = ts.flattenDiagnosticMessageText(messageText, "").includes("typeof import(");
    if (isLost || (code === NO_PROPERTY && isOfModule) || followsFromAny(program, code, node()))
      return true;
  }
  const view = viewOf(file);
  if (!view) return false;
  const span = writtenSpan(view, { start, length });
  return (
    span.isAdded ||
    followsFromAny(program, code, node()) ||
    isFineInComponent(view, code, nodeAround(view.written, span))
  );
}

/** The program has no such module, or only a `declare module "*.vue"` with no names. */
function importsUnreadComponent(program: ts.Program, node: ts.Node): boolean {
  const specifier = ts.isStringLiteralLike(node) ? node : specifierAround(node);
  const { fileName } = node.getSourceFile();
  const path = specifier && componentNamed(specifier.text, fileName, program.getCompilerOptions());
  const component = path === undefined ? undefined : program.getSourceFile(path);
  return path !== undefined && !(component && viewOf(component));
}

function specifierAround(node: ts.Node): ts.StringLiteral | undefined {
  const link = ts.findAncestor(
    node,
    (each) => ts.isImportDeclaration(each) || ts.isExportDeclaration(each),
  );
  const specifier = link?.moduleSpecifier;
  return specifier && ts.isStringLiteral(specifier) ? specifier : undefined;
}

/** Whether the error would go if a value of type `any` had its real type. */
function followsFromAny(program: ts.Program, code: number, node: ts.Node): boolean {
  const checker = program.getTypeChecker();
  const isAny = (type: ts.Type | undefined): boolean => !!type && !!(type.flags & ts.TypeFlags.Any);
  if (code === UNTYPED_INDEX) {
    return (
      ts.isElementAccessExpression(node) &&
      isAny(checker.getTypeAtLocation(node.argumentExpression))
    );
  }
  if (!UNTYPED_PARAMETER.has(code)) return NEEDS_TYPES.has(code);
  const owner = ts.findAncestor(node, ts.isFunctionLike);
  // A function among options takes its type from the outermost object.
  const value = ts.findAncestor(
    owner,
    ({ parent }) =>
      !ts.isObjectLiteralExpression(parent) &&
      !ts.isPropertyAssignment(parent) &&
      !ts.isArrayLiteralExpression(parent),
  );
  if (!value || !ts.isExpression(value)) return false;
  const expected = checker.getContextualType(value);
  return isAny(expected) || (value !== owner && isAny(expected?.getStringIndexType()));
}

function isFineInComponent(view: ComponentView, code: number, node: ts.Node): boolean {
  if (FINE_IN_COMPONENTS.has(code) || view.excuses(code, node)) return true;
  if (UNUSED.has(code)) return isUsedByMarkup(view, node);
  if (!OUT_OF_ORDER.has(code) || !ts.isIdentifier(node)) return false;
  // A component's second script runs later than the first, and in a scope of its own.
  const blockOf = ({ end }: ts.Node): number => view.blocks.findIndex((block) => end <= block.end);
  const others = view.written.statements.filter(
    (statement) => blockOf(statement.getFirstToken() ?? statement) !== blockOf(node),
  );
  return namesDeclaredBy(others).has(node.text);
}

/** One error can cover several names, as for a whole import. */
function isUsedByMarkup({ wordsInMarkup }: ComponentView, node: ts.Node): boolean {
  const declaration = ts.isIdentifier(node) ? node.parent : node;
  const isInner = (each: ts.Node): boolean => ts.isFunctionLike(each) || ts.isBlock(each);
  if (ts.findAncestor(declaration.parent, isInner)) return false;
  let isUsed = false;
  walk(node, (each) => {
    isUsed ||= ts.isIdentifier(each) && wordsInMarkup.has(each.text);
  });
  return isUsed;
}
