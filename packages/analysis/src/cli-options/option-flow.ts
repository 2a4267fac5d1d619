import ts from "typescript";
import { receiversOf } from "../constant-tables/mutation.ts";
import { isProjectFile } from "../project/files.ts";
import { referencesTo } from "../project/references.ts";
import { calleeName, isMemberAccess, methodCallOn, returnerOf } from "../syntax/callees.ts";
import { accessEndingIn, isModuleLink, keyText } from "../syntax/names.ts";
import { picksOperand } from "../syntax/operators.ts";
import { isWritten } from "../syntax/writes.ts";
import { keysOf, type Path, pathOf, type Source } from "./cli-option.ts";

/** An expression that holds an option's value, or an object on the path to some. */
export interface Holder {
  readonly node: ts.Expression;
  readonly path: Path;
  /** Whether the text was trimmed or had its case changed, so that more spellings are accepted. */
  readonly isTidied: boolean;
}

type Held = Omit<Holder, "node">;

const TIDIES = /^(?:trim|toLowerCase|toUpperCase)$/;

/** Every expression that a source's options reach: by name, as arguments and as results. */
export function holdersOf(program: ts.Program, { root, options }: Source): Holder[] {
  const checker = program.getTypeChecker();
  const paths = new Set(
    [...options.keys()]
      .map(keysOf)
      .flatMap((keys) => keys.map((_, at) => pathOf(...keys.slice(0, at + 1)))),
  );
  const holders: Holder[] = [];
  const seen = new Map<ts.Node, Set<Path>>();
  const entered = new Set<ts.Node>();
  const isNew = (node: ts.Node, path: Path): boolean => {
    const known = seen.get(node) ?? new Set<Path>();
    return !known.has(path) && seen.set(node, known.add(path)).size > 0;
  };
  const hold = (node: ts.Expression, held: Held): void => {
    if (isNew(node, held.path)) holders.push({ ...held, node });
  };
  const partOf = (held: Held, key: string | undefined): Held | undefined => {
    // An element of an option that takes several values is checked as the option is.
    if (options.has(held.path)) return /^\d+$/.test(key ?? "") ? held : undefined;
    const path = held.path + pathOf(key ?? "");
    return paths.has(path) ? { ...held, path } : undefined;
  };
  const bind = (declaration: ts.NamedDeclaration, held: Held): void => {
    const name: ts.Node | undefined = declaration.name;
    if (!isNew(declaration, held.path) || !isProjectFile(program, declaration.getSourceFile()))
      return;
    if (name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))) {
      name.elements.forEach((element, index) => {
        if (!ts.isBindingElement(element)) return;
        const isNamed = ts.isObjectBindingPattern(name);
        const key = isNamed ? keyText(element.propertyName ?? element.name) : String(index);
        const part = element.dotDotDotToken && isNamed ? held : partOf(held, key);
        if (part) bind(element, part);
      });
    } else for (const use of readsOf(program, declaration)) hold(use, held);
  };

  const step = ({ node, ...held }: Holder): void => {
    const { parent } = node;
    const method = methodCallOn(node);
    const returner = returnerOf(node);
    if (keepsValue(parent, node)) hold(parent as ts.Expression, held);
    else if (ts.isSpreadAssignment(parent)) hold(parent.parent, held);
    else if (method) {
      const name = calleeName(method);
      const [callback] = method.arguments;
      const first = callback && ts.isFunctionLike(callback) ? callback.parameters[0] : undefined;
      if (TIDIES.test(name)) hold(method, { ...held, isTidied: true });
      else if (first && (name === "then" || options.has(held.path))) bind(first, held);
    } else if (isMemberAccess(parent) && parent.expression === node) {
      const key = ts.isPropertyAccessExpression(parent) ? parent.name : parent.argumentExpression;
      const isComputed = ts.isElementAccessExpression(parent) && !ts.isLiteralExpression(key);
      const part = isComputed ? undefined : partOf(held, keyText(key));
      if (part && !isWritten(parent)) hold(parent, part);
    } else if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
      const [variable] = parent.initializer.declarations;
      if (variable && options.has(held.path)) bind(variable, held);
    } else if (returner) {
      // A function that was given the value has other callers, whose results are not this value.
      const named = ts.isVariableDeclaration(returner.parent) ? returner.parent : returner;
      for (const { parent: call } of entered.has(returner) ? [] : readsOf(program, named)) {
        if (ts.isCallExpression(call)) hold(call, held);
      }
    } else {
      for (const receiver of receiversOf(checker, node)) {
        if (ts.isParameter(receiver)) entered.add(receiver.parent);
        if (!(ts.isParameter(receiver) && receiver.dotDotDotToken)) bind(receiver, held);
      }
    }
  };

  const start = { path: pathOf(), isTidied: false };
  if (ts.isParameter(root)) bind(root, start);
  else hold(root, start);
  for (const holder of holders) step(holder);
  return holders;
}

function readsOf(program: ts.Program, declaration: ts.NamedDeclaration): ts.Expression[] {
  return referencesTo(program, declaration)
    .filter((name) => !isModuleLink(name) && !ts.findAncestor(name, ts.isTypeNode))
    .map(accessEndingIn)
    .filter((read) => !isWritten(read));
}

/** Whether an expression has the value of one of its operands. */
export function keepsValue(parent: ts.Node, operand: ts.Expression): boolean {
  if (ts.isConditionalExpression(parent)) return parent.condition !== operand;
  if (ts.isBinaryExpression(parent)) return picksOperand(parent);
  if (ts.isCallExpression(parent))
    return parent.expression !== operand && parent.expression.getText() === "String";
  return (
    ts.isParenthesizedExpression(parent) ||
    ts.isNonNullExpression(parent) ||
    ts.isSatisfiesExpression(parent) ||
    ts.isAssertionExpression(parent) ||
    ts.isAwaitExpression(parent)
  );
}
