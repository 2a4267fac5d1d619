import ts from "typescript";
import { ANY_KEY, ELEMENT, type Flow, followValue, type Holder } from "../../flow/index.ts";
import { isRepositoryFile, workspaceFiles } from "../../project/index.ts";
import {
  accessEndingIn,
  type Call,
  isCall,
  isMemberAccess,
  keyOf,
  keyText,
  lastName,
  type Name,
  namesInAll,
  withoutCasts,
} from "../../syntax/index.ts";
import { declarationsAt, declarationsRead } from "../../types/index.ts";

/** Every expression that a function or a class is seen to reach. */
export function holdersOf(program: ts.Program, code: ts.Node): Flow {
  return followValue(program, [{ node: code, path: [] }], {
    passes: [
      "casts",
      "await",
      "choices",
      "literals",
      "computedKeys",
      "methods",
      "assignments",
      "properties",
      "results",
    ],
    redirect: (holder, { kind, to }) =>
      kind === "argument" ? fromArgument(program, to, holder) : undefined,
  });
}

/** Most functions are only ever called, which shows without the checker. */
export function isOnlyCalled(program: ts.Program, code: ts.Node): boolean {
  const holder = (ts.isExpression(code) ? code.parent : code) as ts.NamedDeclaration;
  const isNamed =
    holder === code || ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder);
  const text =
    isNamed && !ts.isObjectLiteralExpression(holder.parent) ? keyText(holder.name) : undefined;
  if (text === undefined || ts.getCombinedModifierFlags(holder) & ts.ModifierFlags.Default)
    return false;
  return namesInAll(workspaceFiles(program), text).every(keepsFunction);
}

function fromArgument(
  program: ts.Program,
  call: Call,
  { node: argument, path }: Holder<ts.Expression>,
): Holder[] {
  const checker = program.getTypeChecker();
  const name = keyOf(call.expression);
  const isInObject = typeof path[0] === "string" || path[0] === ANY_KEY;
  if (isInObject && (name === "values" || name === "entries")) {
    const pair = name === "entries" ? [ELEMENT] : [];
    return [{ node: call, path: [ELEMENT, ...pair, ...path.slice(1)] }];
  }
  if (name === "push" && isMemberAccess(call.expression)) {
    const lists = declarationsRead(checker, call.expression.expression);
    return lists.map((node) => ({ node, path: [ELEMENT, ...path] }));
  }
  const position = call.arguments?.indexOf(argument) ?? 0;
  return functionsBehind(program, call.expression).flatMap((callee): Holder | [] => {
    const parameters = callee.parameters.filter((each) => keyText(each.name) !== "this");
    const last = parameters.at(-1);
    const parameter = parameters[position] ?? (last?.dotDotDotToken && last);
    if (!parameter) return [];
    if (!("body" in callee && callee.body)) {
      return returnsAsGiven(callee, parameter) ? { node: call, path } : [];
    }
    return { node: parameter, path: parameter.dotDotDotToken ? [ELEMENT, ...path] : path };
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
function functionsBehind(
  program: ts.Program,
  expression: ts.Expression,
): ts.SignatureDeclaration[] {
  const checker = program.getTypeChecker();
  const inner = withoutCasts(expression);
  if (ts.isArrowFunction(inner) || ts.isFunctionExpression(inner)) return [inner];
  const name = lastName(inner);
  if (!name) return [];
  const declarations: ts.Node[] = declarationsAt(checker, name);
  const isAbstract = (each: ts.Node): boolean =>
    isRepositoryFile(program, each.getSourceFile()) &&
    (ts.isTypeElement(each) || (ts.isMethodDeclaration(each) && !each.body));
  if (declarations.some(isAbstract)) {
    const files = workspaceFiles(program);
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
