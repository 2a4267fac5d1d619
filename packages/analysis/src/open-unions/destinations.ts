import ts from "typescript";
import { receiversOf } from "../constant-tables/mutation.ts";
import { declarationsRead, propertiesNamed } from "../project/declarations.ts";
import { isProjectFile } from "../project/files.ts";
import { referencesTo } from "../project/references.ts";
import { isCall, isMemberAccess, methodCallOn, returnerOf } from "../syntax/callees.ts";
import { accessEndingIn, isModuleLink, keyText, lastName } from "../syntax/names.ts";
import { picksOperand, testsEquality } from "../syntax/operators.ts";
import { wrapped } from "../syntax/wrappers.ts";
import { isWritten } from "../syntax/writes.ts";
import { expectedTypeOf } from "../written-types/expected-types.ts";
import { type Slot, writtenTypes } from "./open-union.ts";

/** An expression that holds the string, under these keys. An array's element has no key. */
interface Holder {
  readonly node: ts.Expression;
  readonly path: readonly (string | undefined)[];
}

const MOST_HOLDERS = 100;

/** The places that a string reaches: at once, or through variables, objects, arrays and functions. */
export function* destinationsOf(program: ts.Program, literal: ts.Expression): Generator<Slot> {
  const checker = program.getTypeChecker();
  const holders: Holder[] = [{ node: literal, path: [] }];
  const seen = new Set<ts.Node>();
  for (const { node, path } of holders) {
    if (seen.has(node)) continue;
    if (seen.add(node).size > MOST_HOLDERS) return;
    const outer = wrapped(node);
    const slot = slotOf(checker, node);
    yield path.reduce((whole, key) => partOf(checker, whole, key), slot);
    holders.push(...nextHolders(program, { node: outer, path }).slice(0, MOST_HOLDERS));
  }
}

function slotOf(checker: ts.TypeChecker, node: ts.Expression): Slot {
  const outer = wrapped(node);
  const other = comparedWith(outer);
  return other
    ? {
        type: checker.getTypeAtLocation(other),
        nodes: writtenTypes(declarationsRead(checker, other)),
      }
    : { type: expectedTypeOf(checker, node), nodes: writtenTypes(receiversOf(checker, outer)) };
}

/** What a value is tested against, with an operator or as a `case` label. */
export function comparedWith(value: ts.Expression): ts.Expression | undefined {
  const { parent } = value;
  if (ts.isCaseClause(parent)) return parent.parent.parent.expression;
  if (!ts.isBinaryExpression(parent) || !testsEquality(parent)) return undefined;
  return parent.left === value ? parent.right : parent.left;
}

function partOf(checker: ts.TypeChecker, { type }: Slot, key: string | undefined): Slot {
  const whole = type?.getNonNullableType();
  if (key === undefined) return { type: whole?.getNumberIndexType(), nodes: [] };
  const properties = propertiesNamed(checker, whole, key);
  return {
    type: properties[0] ? checker.getTypeOfSymbol(properties[0]) : whole?.getStringIndexType(),
    nodes: properties.flatMap(({ declarations }) => writtenTypes(declarations)),
  };
}

function nextHolders(program: ts.Program, { node, path }: Holder): Holder[] {
  const { parent } = node;
  const [key, ...rest] = path;
  const isChoice = ts.isConditionalExpression(parent)
    ? parent.condition !== node
    : ts.isBinaryExpression(parent) && picksOperand(parent);
  if (isChoice) return [{ node: parent as ts.Expression, path }];
  if (ts.isSpreadAssignment(parent)) return [{ node: parent.parent, path }];
  if (ts.isArrayLiteralExpression(parent)) return [{ node: parent, path: [undefined, ...path] }];
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    const name = keyText(parent.name);
    return name === undefined ? [] : [{ node: parent.parent, path: [name, ...path] }];
  }
  if (ts.hasOnlyExpressionInitializer(parent) && parent.initializer === node) {
    return readsOf(program, parent, path);
  }
  const returner = returnerOf(node);
  if (returner) return resultsOf(program, returner, path);
  if (isCall(parent)) {
    const [parameter] = receiversOf(program.getTypeChecker(), node);
    const isOwn = parameter && isProjectFile(program, parameter.getSourceFile());
    const reads = isOwn ? readsOf(program, parameter, path) : [];
    // A function that looks at the string may translate it before passing it on.
    return reads.some((read) => isInspected(read.node)) ? [] : reads;
  }
  if (path.length === 0) return [];
  if (key === undefined) {
    const element = elementVariable(node);
    if (element) return readsOf(program, element, rest);
  }
  if (!isMemberAccess(parent) || parent.expression !== node) return [];
  return [key, undefined].includes(lastName(parent)?.text) ? [{ node: parent, path: rest }] : [];
}

function isInspected(value: ts.Expression): boolean {
  const { parent } = wrapped(value);
  return (
    isWritten(value) ||
    comparedWith(wrapped(value)) !== undefined ||
    methodCallOn(value) !== undefined ||
    ts.isSwitchStatement(parent) ||
    ts.isElementAccessExpression(parent)
  );
}

function resultsOf(
  program: ts.Program,
  owner: ts.SignatureDeclaration,
  path: Holder["path"],
): Holder[] {
  const named = ts.isVariableDeclaration(owner.parent) ? owner.parent : owner;
  return readsOf(program, named, path).flatMap(({ node }) =>
    ts.isCallExpression(node.parent) && node.parent.expression === node
      ? [{ node: node.parent, path }]
      : [],
  );
}

/** The variable that takes each element in turn, in a loop or a callback. */
function elementVariable(array: ts.Expression): ts.NamedDeclaration | undefined {
  const { parent } = array;
  if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
    return parent.initializer.declarations[0];
  }
  const call = methodCallOn(array);
  const callback = call?.arguments[0];
  const visits = call && /^(?:map|flatMap|forEach)$/.test(lastName(call.expression)?.text ?? "");
  return visits && callback && ts.isFunctionLike(callback) ? callback.parameters[0] : undefined;
}

function readsOf(
  program: ts.Program,
  declaration: ts.NamedDeclaration,
  path: Holder["path"],
): Holder[] {
  const name: ts.Node | undefined = declaration.name;
  if (name && ts.isObjectBindingPattern(name)) {
    return name.elements
      .filter(
        (element) => path.length > 0 && keyText(element.propertyName ?? element.name) === path[0],
      )
      .flatMap((element) => readsOf(program, element, path.slice(1)));
  }
  return referencesTo(program, declaration)
    .slice(0, MOST_HOLDERS)
    .filter((use) => !isModuleLink(use) && !ts.findAncestor(use, ts.isTypeNode))
    .map((use) => ({ node: accessEndingIn(use), path }));
}
