import ts from "typescript";
import { cachedPer } from "../../base/index.ts";
import { callsIn, isCall, nodesOfKind, picksOperand } from "../../syntax/index.ts";
import { referencesTo } from "../../uses/index.ts";
import {
  DOES_IO,
  HOLDS_SETTINGS,
  LIMITS_IO,
  NAMES_WORKERS,
  wordsAndNumbersOf,
  WORKER_COUNT_WORDS,
} from "../../words/index.ts";
import { literalsBehind } from "./literals.ts";
import { importsWorkers } from "./pool-libraries.ts";

type Holder =
  | ts.VariableDeclaration
  | ts.PropertyAssignment
  | ts.PropertyDeclaration
  | ts.ParameterDeclaration
  | ts.BindingElement;

const HOLDER_KINDS: readonly Holder["kind"][] = [
  ts.SyntaxKind.VariableDeclaration,
  ts.SyntaxKind.PropertyAssignment,
  ts.SyntaxKind.PropertyDeclaration,
  ts.SyntaxKind.Parameter,
  ts.SyntaxKind.BindingElement,
];

/** The values, in this file, of settings whose names say that they are a number of workers. */
export function namedCountsIn(program: ts.Program, file: ts.SourceFile): ts.Expression[] {
  const values = HOLDER_KINDS.flatMap((kind) => nodesOfKind<Holder>(file, kind)).flatMap(
    (holder) => {
      const { name, initializer } = holder;
      if (!initializer || (!ts.isIdentifier(name) && !ts.isStringLiteral(name))) return [];
      if (
        !isCountName(name.text, file) ||
        !isSetting(holder) ||
        servesIo(program, holder) ||
        onlyBounds(program, holder)
      )
        return [];
      return ts.isObjectLiteralExpression(initializer) ? defaultIn(initializer) : initializer;
    },
  );
  const flags = callsIn(file).flatMap(({ expression, arguments: given }) => {
    if (!ts.isPropertyAccessExpression(expression) || expression.name.text !== "option") return [];
    const [flag, last] = [given?.[0], given?.at(-1)];
    const name =
      flag && ts.isStringLiteralLike(flag) ? /(?:^|--)(\w[\w-]*)/.exec(flag.text)?.[1] : undefined;
    if (!name || !last || !isCountName(name, file)) return [];
    return ts.isObjectLiteralExpression(last) ? defaultIn(last) : last;
  });
  const found = [...values, ...flags];
  return found.length > 0 && isAboutIo(file) ? [] : found;
}

const isAboutIo = cachedPer(
  (file: ts.SourceFile): boolean => DOES_IO.test(file.text) && !importsWorkers(file),
);

function isCountName(name: string, file: ts.SourceFile): boolean {
  const words = NAMES_WORKERS.test(name) ? wordsAndNumbersOf(name) : [];
  if (words.length === 0 || !words.every((word) => WORKER_COUNT_WORDS.has(word))) return false;
  if (!words.some((word) => ["workers", "threads", "count", "size"].includes(word))) return false;
  // Chats and mail have threads too.
  return words.some((word) => /^(?:workers?|cpu|pool)$/.test(word)) || importsWorkers(file);
}

/** A property can also be data, such as the `workers` of a factory or a count in a status report. */
function isSetting(holder: Holder): boolean {
  if (!ts.isPropertyAssignment(holder)) return true;
  const owner = ts.findAncestor(
    holder.parent,
    (node) =>
      !ts.isObjectLiteralExpression(node) &&
      !ts.isPropertyAssignment(node) &&
      !ts.isAsExpression(node) &&
      !ts.isSatisfiesExpression(node),
  );
  if (!owner) return false;
  if (ts.isVariableDeclaration(owner))
    return HOLDS_SETTINGS.test(owner.name.getText() + (owner.type?.getText() ?? ""));
  return isCall(owner) || ts.isExportAssignment(owner);
}

/** Whether the count is handed on as a limit on concurrent I/O, or is read where I/O is done. */
function servesIo(program: ts.Program, holder: Holder): boolean {
  const call = ts.isPropertyAssignment(holder) ? holder.parent.parent : holder;
  if (isCall(call) && LIMITS_IO.test(call.expression.getText())) return true;
  return referencesTo(program, holder).some((name) => {
    const use = ts.isPropertyAccessExpression(name.parent) ? name.parent : name;
    const { parent } = use;
    const receiver = ts.isPropertyAssignment(parent)
      ? parent.name
      : isCall(parent)
        ? parent.expression
        : undefined;
    if (receiver && receiver !== use && LIMITS_IO.test(receiver.getText())) return true;
    return isAboutIo(name.getSourceFile());
  });
}

/** Whether the count is a cap on a detected one, or its fallback. */
function onlyBounds(program: ts.Program, holder: Holder): boolean {
  return referencesTo(program, holder).some((name) => {
    const { parent } = ts.isPropertyAccessExpression(name.parent) ? name.parent : name;
    const isCap = ts.isCallExpression(parent) && parent.expression.getText() === "Math.min";
    const chooses = isCap || (ts.isBinaryExpression(parent) && picksOperand(parent));
    return chooses && literalsBehind(program, parent).length === 0;
  });
}

/** The `default` of a command-line option's definition. */
function defaultIn({ properties }: ts.ObjectLiteralExpression): ts.Expression[] {
  return properties
    .filter(ts.isPropertyAssignment)
    .flatMap(({ name, initializer }) => (name.getText() === "default" ? initializer : []));
}
