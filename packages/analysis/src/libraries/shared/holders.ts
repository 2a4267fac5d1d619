import ts from "typescript";
import { declarationsAt, declarationsRead } from "../../project/declarations.ts";
import { referencesTo } from "../../project/references.ts";
import { type Call, isCall, isMemberAccess, keyOf } from "../../syntax/callees.ts";
import { type Name, namesIn, namesInAll } from "../../syntax/file-index.ts";
import { accessEndingIn, keyText, lastName } from "../../syntax/names.ts";
import { withoutCasts } from "../../syntax/wrappers.ts";
import { packageOf, workspaceFiles } from "./packages.ts";

/** What stands between a value and the function in it: an array, an object, or a call. */
type Layer = "element" | "member" | "result";

/** An expression or a declaration whose value is a function, or holds it. */
export interface Holder {
  readonly node: ts.Node;
  /** Outermost first. */
  readonly layers: readonly Layer[];
}

export interface Search {
  readonly checker: ts.TypeChecker;
  /** Without it, a declaration's uses are sought in its own file alone. */
  readonly program?: ts.Program;
}

/** A recursive function could wrap a value for ever. */
const MOST_LAYERS = 3;

/** Every expression that a function or a class is seen to reach, nearest first. */
export function* holdersOf(search: Search, code: ts.Node): Generator<Holder> {
  const seen = new Map<ts.Node, Set<string>>();
  const pending: Holder[] = [{ node: code, layers: [] }];
  for (const holder of pending) {
    const { node, layers } = holder;
    const known = seen.get(node) ?? new Set();
    if (layers.length > MOST_LAYERS || known.has(layers.join())) continue;
    seen.set(node, known.add(layers.join()));
    if (ts.isExpression(node)) {
      yield holder;
      pending.push(...fromExpression(search, node, layers));
    }
    if (isNamed(node)) for (const next of fromDeclaration(search, node, layers)) pending.push(next);
  }
}

function isNamed(node: ts.Node): node is ts.NamedDeclaration {
  return !ts.isExpression(node) || ts.isFunctionExpression(node) || ts.isClassExpression(node);
}

function fromDeclaration(
  search: Search,
  declaration: ts.NamedDeclaration,
  layers: readonly Layer[],
): Holder[] {
  const { name, parent } = declaration;
  if (name && (ts.isArrayBindingPattern(name) || ts.isObjectBindingPattern(name))) {
    // A member that is taken by name is among that member's uses.
    const elements: readonly ts.Node[] = name.elements;
    return elements.filter(ts.isBindingElement).flatMap((node) => {
      if (node.dotDotDotToken) return { node, layers };
      return layers[0] === "element" ? { node, layers: layers.slice(1) } : [];
    });
  }
  const isInLiteral = ts.isObjectLiteralExpression(parent);
  const uses = (isInLiteral ? membersSetBy(search, declaration) : [declaration]).flatMap((each) =>
    usesOf(search, each, layers),
  );
  return isInLiteral ? [...uses, { node: parent, layers: ["member", ...layers] }] : uses;
}

/** A literal's member, and the one of the type that the literal is given for. */
function membersSetBy({ checker }: Search, member: ts.NamedDeclaration): ts.NamedDeclaration[] {
  const { name } = member;
  if (!name || !(ts.isIdentifier(name) || ts.isStringLiteral(name))) return [];
  return declarationsAt(checker, name).filter(
    (each) =>
      !packageOf(each) && (each === member || ts.isTypeElement(each) || ts.isClassElement(each)),
  );
}

function usesOf(
  { checker, program }: Search,
  declaration: ts.NamedDeclaration,
  layers: readonly Layer[],
): Holder[] {
  const text = keyText(declaration.name);
  const file = declaration.getSourceFile();
  const isDefault = (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Default) !== 0;
  if (text === undefined && !isDefault) return [];
  const namesakes = namesInAll(program ? workspaceFiles(program) : [file], text ?? "default");
  // Most functions are only ever called, which shows without the checker.
  if (layers.length === 0 && !isDefault && namesakes.every(keepsFunction)) return [];
  const names = program
    ? referencesTo(program, declaration)
    : namesakes.filter((name) => declarationsAt(checker, name).includes(declaration));
  return names.flatMap((name): Holder | [] => {
    const { parent } = name;
    if (ts.isShorthandPropertyAssignment(parent)) return { node: parent, layers };
    if (ts.isBindingElement(parent) && parent.initializer !== name) return { node: parent, layers };
    const node = accessEndingIn(name);
    return node === name && isDeclaredName(name) ? [] : { node, layers };
  });
}

function isDeclaredName(name: Name): boolean {
  return (name.parent as ts.NamedDeclaration).name === name;
}

/** Whether a name is called or declared here, or handed to another module unchanged. */
function keepsFunction(name: Name): boolean {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent) || ts.isBindingElement(parent)) return false;
  const node = accessEndingIn(name);
  if (isCall(node.parent) && node.parent.expression === node) return true;
  return node === name && (isDeclaredName(name) || !ts.isIdentifier(name));
}

function fromExpression(search: Search, node: ts.Expression, layers: readonly Layer[]): Holder[] {
  const { parent } = node;
  const [outer, ...inner] = layers;
  if (passesOn(parent, node)) return [{ node: parent, layers }];
  if ("initializer" in parent && parent.initializer === node) return [{ node: parent, layers }];
  if (ts.isArrayLiteralExpression(parent))
    return [{ node: parent, layers: ["element", ...layers] }];
  if (ts.isSpreadAssignment(parent)) return [{ node: parent.parent, layers }];
  if (ts.isSpreadElement(parent)) {
    if (ts.isArrayLiteralExpression(parent.parent)) return [{ node: parent.parent, layers }];
    return outer === "element" ? [{ node: parent, layers: inner }] : [];
  }
  if (ts.isExportAssignment(parent)) return defaultImportsOf(search, parent, layers);
  if (ts.isBinaryExpression(parent) && parent.right === node && isAssignment(parent)) {
    return declarationsRead(search.checker, parent.left)
      .filter((each) => !packageOf(each))
      .map((each) => ({ node: each, layers }));
  }
  if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node)) {
    const owner = ts.findAncestor(parent, ts.isFunctionLike);
    if (!owner) return [];
    return [{ node: owner, layers: ts.isGetAccessor(owner) ? layers : ["result", ...layers] }];
  }
  if (ts.isForOfStatement(parent) && outer === "element") {
    const { initializer: list } = parent;
    const variables = ts.isVariableDeclarationList(list) ? list.declarations : [];
    return variables.map((variable) => ({ node: variable, layers: inner }));
  }
  if (isMemberAccess(parent) && parent.expression === node)
    return fromAccess(search, parent, layers);
  if (!isCall(parent)) return [];
  if (parent.expression !== node) return fromArgument(search, parent, node, layers);
  return outer === "result" ? [{ node: parent, layers: inner }] : [];
}

function passesOn(parent: ts.Node, node: ts.Node): boolean {
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  if (ts.isBinaryExpression(parent)) return CHOICES.has(parent.operatorToken.kind);
  return (
    ts.isAwaitExpression(parent) || (ts.isExpression(parent) && withoutCasts(parent) !== parent)
  );
}

const CHOICES: ReadonlySet<ts.SyntaxKind> = new Set([
  ts.SyntaxKind.QuestionQuestionToken,
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.AmpersandAmpersandToken,
]);

function isAssignment({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** The uses of `export default <expression>`. Those of a name are among its references. */
function defaultImportsOf(
  { checker, program }: Search,
  exported: ts.ExportAssignment,
  layers: readonly Layer[],
): Holder[] {
  if (!program || ts.isIdentifier(exported.expression)) return [];
  return workspaceFiles(program).flatMap((file) =>
    file.statements.flatMap((statement) => {
      const name = ts.isImportDeclaration(statement) ? statement.importClause?.name : undefined;
      if (!name || !declarationsAt(checker, name).includes(exported)) return [];
      return namesIn(file, name.text).map((node) => ({ node, layers }));
    }),
  );
}

/** A member that is read by name is among that member's uses, so this leaves computed keys and arrays. */
function fromAccess(search: Search, access: ts.Expression, layers: readonly Layer[]): Holder[] {
  const [outer, ...inner] = layers;
  const key = keyOf(access);
  if (outer === undefined || outer === "result") return [];
  if (key === undefined) return [{ node: access, layers: inner }];
  const call = access.parent;
  if (outer !== "element" || !ts.isCallExpression(call)) return [];
  const [callback] = call.arguments;
  const elements = (callback ? functionsBehind(search, callback) : []).flatMap(({ parameters }) =>
    parameters.slice(0, /^reduce/.test(key) ? 2 : 1).map((node) => ({ node, layers: inner })),
  );
  if (/^(?:at|find|findLast|pop|shift)$/.test(key))
    return [...elements, { node: call, layers: inner }];
  const keepsElements = /^(?:filter|slice|concat|sort|toSorted|reverse|toReversed)$/.test(key);
  return keepsElements ? [...elements, { node: call, layers }] : elements;
}

function fromArgument(
  search: Search,
  call: Call,
  argument: ts.Expression,
  layers: readonly Layer[],
): Holder[] {
  const { checker } = search;
  const name = keyOf(call.expression);
  if (layers[0] === "member" && (name === "values" || name === "entries")) {
    const pair: Layer[] = name === "entries" ? ["element"] : [];
    return [{ node: call, layers: ["element", ...pair, ...layers.slice(1)] }];
  }
  if (name === "push" && isMemberAccess(call.expression)) {
    const lists = declarationsRead(checker, call.expression.expression);
    return lists.map((node) => ({ node, layers: ["element", ...layers] }));
  }
  const position = call.arguments?.indexOf(argument) ?? 0;
  return functionsBehind(search, call.expression).flatMap((callee): Holder | [] => {
    const parameters = callee.parameters.filter((each) => keyText(each.name) !== "this");
    const last = parameters.at(-1);
    const parameter = parameters[position] ?? (last?.dotDotDotToken && last);
    if (!parameter) return [];
    if (!("body" in callee && callee.body)) {
      return returnsAsGiven(callee, parameter) ? { node: call, layers } : [];
    }
    return { node: parameter, layers: parameter.dotDotDotToken ? ["element", ...layers] : layers };
  });
}

/** As `<T>(value: T): T` does. */
function returnsAsGiven(
  callee: ts.SignatureDeclaration,
  { type }: ts.ParameterDeclaration,
): boolean {
  const given = type?.getText();
  const isGeneric = callee.typeParameters?.some(({ name }) => name.text === given) ?? false;
  return isGeneric && [given, `Readonly<${given}>`].includes(callee.type?.getText());
}

/** The functions that an expression may be. For a member of the project's interfaces, its namesakes. */
function functionsBehind(search: Search, expression: ts.Expression): ts.SignatureDeclaration[] {
  const { checker, program } = search;
  const inner = withoutCasts(expression);
  if (ts.isArrowFunction(inner) || ts.isFunctionExpression(inner)) return [inner];
  const name = lastName(inner);
  if (!name) return [];
  const declarations: ts.Node[] = declarationsAt(checker, name);
  const isAbstract = (each: ts.Node): boolean =>
    !packageOf(each) && (ts.isTypeElement(each) || (ts.isMethodDeclaration(each) && !each.body));
  if (declarations.some(isAbstract)) {
    const files = program ? workspaceFiles(program) : [name.getSourceFile()];
    const namesakes = namesInAll(files, name.text).filter(isDeclaredName);
    for (const { parent } of namesakes) declarations.push(parent);
  }
  return declarations.flatMap((declaration): ts.SignatureDeclaration[] => {
    if (ts.isFunctionLike(declaration)) return [declaration];
    if (ts.isClassLike(declaration)) return declaration.members.filter(ts.isConstructorDeclaration);
    const { initializer } = declaration as { initializer?: ts.Expression };
    if (!initializer) return [];
    // A wrapper may be an alias of another, or come out of `useCallback` or the like.
    const signatures = checker.getTypeAtLocation(initializer).getCallSignatures();
    return signatures.flatMap(({ declaration: each }) =>
      each && !ts.isJSDocSignature(each) ? each : [],
    );
  });
}
