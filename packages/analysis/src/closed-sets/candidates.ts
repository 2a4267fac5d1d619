import ts from "typescript";
import { cachedPer } from "../cache.ts";
import { stringsOf, tablesIn } from "../constant-tables/tables.ts";
import {
  keyText,
  lastName,
  outcomesOf,
  testsEquality,
  unwrapped,
  wrapped,
} from "../literal-flow/expressions.ts";
import { firstFrom } from "../literal-flow/reference.ts";
import { append, groupBy } from "../multimap.ts";
import { declarationsAt } from "../project/declarations.ts";
import { projectFiles } from "../project/files.ts";
import { isPublicApi } from "../project/public-api.ts";
import { type Name, namesIn, nodesOfKind } from "../syntax/file-index.ts";
import { contains } from "../syntax/walk.ts";
import { listedValues } from "./listed-values.ts";
import { isField, isOptionLike, isPhrase, type Slot } from "./slots.ts";
import { isOpenAtHome } from "./writes.ts";

const { SyntaxKind } = ts;

/** Whether the cheap checks leave it possible that the slot has evidence of a closed set. */
export function isCandidate(program: ts.Program, slot: Slot): boolean {
  const { declaration, name } = slot;
  if (listedValues(slot)) return true;
  const fed = fedFromTables(program);
  const isFed =
    fed.has(name) || (ts.isParameter(declaration) && fed.has(calleeName(declaration.parent)));
  const scope = scopeOf(slot);
  const tests = scope ? testsWithin(scope, name) : testsFor(program, slot);
  if (!isFed && tests.length === 0) return false;
  if (describesOthers(slot) || isPublicApi(program, declaration) || isOpenAtHome(program, slot))
    return false;
  const checker = program.getTypeChecker();
  return (
    isFed ||
    tests.some((test) => !isField(slot) || declarationsAt(checker, test).includes(declaration))
  );
}

/**
 * The field in `data as { kind: string }`, or in `T extends { kind: string }`, describes values
 * that are declared elsewhere.
 */
function describesOthers({ declaration }: Slot): boolean {
  const user = ts.findAncestor(
    declaration,
    (node) => ts.isConditionalTypeNode(node) || (!ts.isTypeNode(node) && !ts.isTypeElement(node)),
  );
  return (
    user !== undefined &&
    (ts.isAssertionExpression(user) ||
      ts.isTypeParameterDeclaration(user) ||
      ts.isConditionalTypeNode(user))
  );
}

/** Resolving a test checks the code around it, so a name as common as this is looked for nearby. */
const MANY_TESTS = 40;

function testsFor(program: ts.Program, { declaration, name }: Slot): readonly Name[] {
  const tests = testsInProject(program).get(name) ?? [];
  if (tests.length <= MANY_TESTS) return tests;
  const owner = ts.findAncestor(declaration, ts.isStatement);
  const ownerName = keyText((owner as ts.DeclarationStatement | undefined)?.name);
  return tests.filter((test) => {
    const file = test.getSourceFile();
    return (
      file === declaration.getSourceFile() ||
      (ownerName !== undefined && namesIn(file, ownerName).length > 0)
    );
  });
}

/** Where a slot's tests are looked for, unless that is the whole project. */
function scopeOf({ declaration }: Slot): ts.Node | undefined {
  if (ts.isParameterPropertyDeclaration(declaration, declaration.parent)) return undefined;
  const owner = ts.findAncestor(declaration, (node) => ts.isFunctionLike(node) && "body" in node);
  const isResult =
    owner && ts.isFunctionLike(owner) && owner.type && contains(owner.type, declaration);
  return isResult ? undefined : owner;
}

function testsWithin(scope: ts.Node, name: string): readonly Name[] {
  const tests = testsIn(scope.getSourceFile()).get(name) ?? [];
  return tests.slice(firstFrom(tests, scope.pos), firstFrom(tests, scope.end));
}

function calleeName(callee: ts.SignatureDeclaration): string | undefined {
  const named = ts.isConstructorDeclaration(callee) || !callee.name ? callee.parent : callee;
  return keyText((named as ts.NamedDeclaration).name);
}

const testsInProject = cachedPer((program: ts.Program): ReadonlyMap<string, readonly Name[]> =>
  groupBy(
    sourcesOf(program).flatMap((file) => [...testsIn(file).values()].flat()),
    ({ text }) => text,
  ),
);

function sourcesOf(program: ts.Program): ts.SourceFile[] {
  return projectFiles(program).filter((file) => !file.isDeclarationFile);
}

/** By name, the places where a value is compared with an option, cast or used as a key. */
const testsIn = cachedPer((file: ts.SourceFile): ReadonlyMap<string, readonly Name[]> => {
  const tests = new Map<string, Name[]>();
  const add = (name: Name | undefined): void => {
    if (name) append(tests, name.text, name);
  };
  const addValue = (value: ts.Expression): void => {
    for (const outcome of outcomesOf(value)) add(lastName(outcome));
  };
  for (const test of nodesOfKind<ts.BinaryExpression>(file, SyntaxKind.BinaryExpression)) {
    if (!testsEquality(test)) continue;
    if (looksLikeOption(test.right)) addValue(test.left);
    if (looksLikeOption(test.left)) addValue(test.right);
  }
  for (const node of nodesOfKind<ts.SwitchStatement>(file, SyntaxKind.SwitchStatement)) {
    addValue(node.expression);
  }
  for (const kind of [SyntaxKind.AsExpression, SyntaxKind.TypeAssertionExpression] as const) {
    for (const cast of nodesOfKind<ts.AssertionExpression>(file, kind)) {
      if (!ts.isToken(cast.type)) addValue(cast.expression);
    }
  }
  const imports = nodesOfKind<ts.ImportSpecifier>(file, SyntaxKind.ImportSpecifier);
  const tables = new Set([...tablesIn(file), ...imports].map(({ name }) => name.text));
  for (const access of nodesOfKind<ts.ElementAccessExpression>(
    file,
    SyntaxKind.ElementAccessExpression,
  )) {
    if (ts.isIdentifier(access.expression) && tables.has(access.expression.text))
      addValue(access.argumentExpression);
  }
  for (const copy of nodesOfKind<ts.VariableDeclaration>(
    file,
    SyntaxKind.VariableDeclaration,
  ).toReversed()) {
    if (copy.initializer && tests.has(keyText(copy.name) ?? "")) addValue(copy.initializer);
  }
  for (const element of nodesOfKind<ts.BindingElement>(file, SyntaxKind.BindingElement)) {
    const key = element.propertyName ?? element.name;
    if (ts.isIdentifier(key) && tests.has(keyText(element.name) ?? "")) add(key);
  }
  for (const names of tests.values()) names.sort((a, b) => a.pos - b.pos);
  return tests;
});

function looksLikeOption(expression: ts.Expression): boolean {
  const label = unwrapped(expression);
  if (ts.isStringLiteralLike(label)) return isOptionLike(label.text) || isPhrase(label.text);
  const root = ts.isPropertyAccessExpression(label) ? label.expression : label;
  return /^[A-Z]/.test(lastName(root)?.text ?? "");
}

/** The names of the fields, variables and functions that are given an entry of a table of options. */
const fedFromTables = cachedPer((program: ts.Program): ReadonlySet<string | undefined> => {
  const files = sourcesOf(program);
  const tables = new Set(files.flatMap(optionTablesIn));
  if (tables.size === 0) return new Set();
  return new Set(
    files.flatMap((file) => {
      const receivers = receiversByObject(file);
      return [...receivers.keys()].flatMap((name) =>
        tables.has(name) ? (receivers.get(name) ?? []) : [],
      );
    }),
  );
});

const optionTablesIn = cachedPer((file: ts.SourceFile): string[] =>
  tablesIn(file)
    .filter((table) => table.entries.size > 1 && stringsOf(table)?.every(isOptionLike))
    .map(({ name }) => name.text),
);

const receiversByObject = cachedPer((file: ts.SourceFile): ReadonlyMap<string, string[]> => {
  const receivers = new Map<string, string[]>();
  for (const access of nodesOfKind<ts.PropertyAccessExpression>(
    file,
    SyntaxKind.PropertyAccessExpression,
  )) {
    const object = lastName(access.expression)?.text;
    const receiver = object === undefined ? undefined : receiverName(access);
    if (object !== undefined && receiver !== undefined) append(receivers, object, receiver);
  }
  return receivers;
});

function receiverName(read: ts.Expression): string | undefined {
  let value: ts.Node = wrapped(read);
  while (ts.isConditionalExpression(value.parent) || ts.isJsxExpression(value.parent))
    value = value.parent;
  const { parent } = value;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    return parent.expression === value ? undefined : lastName(parent.expression)?.text;
  }
  if (ts.isBinaryExpression(parent))
    return parent.right === value ? lastName(parent.left)?.text : undefined;
  return ts.hasOnlyExpressionInitializer(parent) || ts.isJsxAttribute(parent)
    ? keyText(parent.name)
    : undefined;
}
