import { isAssignmentKind } from "ts-api-utils";
import ts from "typescript";
import { cachedWithin, DEEPEST_CALL, MOST_CHANGES } from "../../base/index.ts";
import { projectFiles } from "../../project/index.ts";
import {
  type Call,
  isCall,
  isPrivate,
  isReference,
  isWritten,
  namesIn,
  walk,
  withoutNonNull,
} from "../../syntax/index.ts";
import { referentOf, resolveAlias } from "../../types/index.ts";
import { convertersRunBy } from "./conversions.ts";

/** What running some code can change. */
export type Change =
  | { readonly kind: "unknown" }
  | { readonly kind: "variable"; readonly symbol: ts.Symbol | undefined }
  | { readonly kind: "append"; readonly holder: ts.Expression }
  | {
      readonly kind: "store";
      readonly holder: ts.Expression;
      readonly name?: string;
      readonly target?: ts.Expression;
    };

export interface Effect {
  /** The change is made once this node has been evaluated. */
  readonly at: ts.Node;
  readonly change: Change;
}

const UNKNOWN: Change = { kind: "unknown" };

export const MUTATORS = new Set([
  "clear",
  "copyWithin",
  "delete",
  "fill",
  "pop",
  "reverse",
  "set",
  "shift",
  "sort",
  "splice",
  "unshift",
]);

const STORES_IN_ARGUMENT = /^(?:assign|definePropert(?:y|ies)|deleteProperty|setPrototypeOf)$/;
const RUNS_OTHER_CODE = /^(?:apply|call|construct|eval|next|return|throw)$/;

/** The effects of a node, with those of the project's functions that it calls. */
export function effectsIn(program: ts.Program, root: ts.Node, depth = 0): Effect[] {
  const effects: Effect[] = [];
  walk(root, (node) => {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return false;
    const unseen = convertersRunBy(program, node).flatMap((method) =>
      ts.isMethodDeclaration(method) && method.body
        ? changesByFunction(program, method, depth)
        : UNKNOWN,
    );
    for (const change of [...changesBy(program, node, depth), ...unseen])
      effects.push({ at: momentOf(node), change });
    return true;
  });
  return effects;
}

/** The target of an assignment changes only after the right side has run. */
function momentOf(node: ts.Node): ts.Node {
  const { parent } = node;
  const isTarget = ts.isBinaryExpression(parent) && parent.left === node;
  return isTarget && isAssignmentKind(parent.operatorToken.kind) ? parent : node;
}

function changesBy(program: ts.Program, node: ts.Node, depth: number): readonly Change[] {
  const checker = program.getTypeChecker();
  if (isCall(node)) return changesByCall(program, node, depth);
  const pauses =
    ts.isAwaitExpression(node) ||
    ts.isYieldExpression(node) ||
    node.kind === ts.SyntaxKind.AwaitKeyword;
  if (pauses || ts.isTaggedTemplateExpression(node)) return [UNKNOWN];
  if (ts.isIdentifier(node) && isReference(node) && isWritten(node)) {
    return [{ kind: "variable", symbol: referentOf(checker, node) }];
  }
  if (ts.isElementAccessExpression(node)) {
    return isWritten(node) ? [{ kind: "store", holder: node.expression, target: node }] : [];
  }
  if (!ts.isPropertyAccessExpression(node)) return [];
  const accessors = checker.getSymbolAtLocation(node)?.declarations?.filter(ts.isAccessor) ?? [];
  const isStore = isWritten(node);
  return [
    ...accessors
      .filter((accessor) => accessor.body && (isStore || ts.isGetAccessor(accessor)))
      .flatMap((accessor) => changesByFunction(program, accessor, depth)),
    ...(isStore ? [{ kind: "store", holder: node.expression, name: node.name.text } as const] : []),
  ];
}

function changesByCall(program: ts.Program, call: Call, depth: number): readonly Change[] {
  const checker = program.getTypeChecker();
  const callee = withoutNonNull(call.expression);
  if (!isBuiltIn(program, callee)) return changesByCalling(program, callee, depth);

  const values = [...(call.arguments ?? [])];
  const callbacks = values
    .filter((value) => !ts.isFunctionLike(value) && !isBuiltIn(program, value))
    .filter(
      (value) =>
        checker.getTypeAtLocation(value).getNonNullableType().getCallSignatures().length > 0,
    );
  const name = ts.isPropertyAccessExpression(callee) ? callee.name.text : callee.getText();
  if (RUNS_OTHER_CODE.test(name)) return [UNKNOWN];
  const holder = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
  const [first] = values;
  if (name === "push") return [{ kind: "append", holder }];
  const storesInFirst = STORES_IN_ARGUMENT.test(name) || holder.getText() === "Reflect";
  const changed = storesInFirst ? first : MUTATORS.has(name) ? holder : undefined;
  return [
    ...(changed ? [{ kind: "store", holder: changed } as const] : []),
    ...callbacks.flatMap((callback) => changesByCalling(program, withoutNonNull(callback), depth)),
  ];
}

/** Whether a function is the language's own, or the console's. The DOM's can run listeners. */
export function isBuiltIn(program: ts.Program, callee: ts.Expression): boolean {
  const symbol = program.getTypeChecker().getSymbolAtLocation(callee);
  return !!symbol?.declarations?.some((declaration) => {
    const file = declaration.getSourceFile();
    const { parent } = declaration;
    if (ts.isInterfaceDeclaration(parent) && parent.name.text === "Console")
      return file.isDeclarationFile;
    return program.isSourceFileDefaultLibrary(file) && /\/lib\.es[^/]*$/.test(file.fileName);
  });
}

function changesByCalling(
  program: ts.Program,
  callee: ts.Expression,
  depth: number,
): readonly Change[] {
  if (ts.isFunctionLike(callee)) return [];
  const checker = program.getTypeChecker();
  const symbol = checker.getSymbolAtLocation(callee);
  const code = ((symbol && resolveAlias(checker, symbol).declarations) ?? []).flatMap(
    (each) => codeOf(program, each) ?? [],
  );
  return code.length > 0
    ? code.flatMap((each) => changesByFunction(program, each, depth))
    : [UNKNOWN];
}

/** The code that is sure to run when a declaration is called. */
function codeOf(program: ts.Program, declaration: ts.Declaration): ts.Node | undefined {
  if (ts.isFunctionDeclaration(declaration)) return declaration.body && declaration;
  if (ts.isMethodDeclaration(declaration)) {
    return declaration.body && !hasNamesake(program, declaration) ? declaration : undefined;
  }
  if (!ts.isVariableDeclaration(declaration) || !(declaration.parent.flags & ts.NodeFlags.Const))
    return undefined;
  const { initializer } = declaration;
  return initializer && ts.isFunctionLike(initializer) ? initializer : undefined;
}

/** Whether a subclass in the project may stand in for the method. */
const hasNamesake = cachedWithin((program: ts.Program, method: ts.MethodDeclaration): boolean => {
  if (isPrivate(method)) return false;
  return projectFiles(program)
    .flatMap((file) => namesIn(file, method.name.getText()))
    .some(
      ({ parent }) =>
        ts.isClassElement(parent) &&
        ts.isClassLike(parent.parent) &&
        parent.parent !== method.parent &&
        !!parent.parent.heritageClauses,
    );
});

const changesByDepth = cachedWithin<ts.Program, ts.Node, (readonly Change[] | undefined)[]>(
  () => [],
);

function changesByFunction(program: ts.Program, code: ts.Node, depth: number): readonly Change[] {
  if (depth >= DEEPEST_CALL) return [UNKNOWN];
  const known = changesByDepth(program, code);
  const changes = (known[depth] ??= [
    ...new Set(effectsIn(program, code, depth + 1).map(({ change }) => change)),
  ]);
  return changes.length > MOST_CHANGES ? [UNKNOWN] : changes;
}
