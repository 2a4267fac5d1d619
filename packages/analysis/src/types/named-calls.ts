import ts from "typescript";
import { type Call, calleeName, withoutParentheses } from "../syntax/index.ts";
import { resolveAlias } from "./declarations.ts";

/** The declarations of the function or method that is called. */
function calleeDeclarations(checker: ts.TypeChecker, call: Call): readonly ts.Declaration[] {
  const callee = withoutParentheses(call.expression);
  const symbol = checker.getSymbolAtLocation(
    ts.isElementAccessExpression(callee) ? callee.argumentExpression : callee,
  );
  return (symbol && resolveAlias(checker, symbol).declarations) ?? [];
}

/** Whether TypeScript's own library declares what is called. */
export function callsStandard(program: ts.Program, call: Call): boolean {
  return calleeDeclarations(program.getTypeChecker(), call).some((declaration) =>
    program.isSourceFileDefaultLibrary(declaration.getSourceFile()),
  );
}

/** Whether what is called is the language's, the browser's or Node's. */
export function callsBuiltIn(program: ts.Program, call: Call): boolean {
  return (
    callsStandard(program, call) ||
    calleeDeclarations(program.getTypeChecker(), call).some((declaration) =>
      declaration.getSourceFile().fileName.includes("/node_modules/@types/node/"),
    )
  );
}

/** The package that a declaration describes, by its `declare module` or its place on disk. */
export function packageOf(declaration: ts.Node): string | undefined {
  const module = ts.findAncestor(
    declaration,
    (node): node is ts.ModuleDeclaration =>
      ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name),
  );
  if (module && !module.name.text.startsWith(".")) return module.name.text;
  const path = declaration.getSourceFile().fileName;
  const name = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1];
  return name?.replace(/^@types\/(.+)__/, "@$1/").replace(/^@types\//, "");
}

/** Whether a call is to one of the listed functions: `name`, `Owner.name` or `package#name`. */
export function callsOneOf(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
  entries: readonly string[],
): boolean {
  const called = calleeName(call);
  return entries.some((entry) => {
    const [, from, owner, name] = /^(?:(.+)#)?(?:(.+)\.)?([^.#]+)$/.exec(entry) ?? [];
    if (name !== called) return false;
    return calleeDeclarations(checker, call).some(
      (declaration) =>
        (!from || packageOf(declaration) === from) && (!owner || ownerOf(declaration) === owner),
    );
  });
}

/** The name of the class, interface, namespace or constant that a member belongs to. */
function ownerOf({ parent }: ts.Node): string | undefined {
  const owner = ts.findAncestor(parent, (node) => "name" in node) as
    ts.NamedDeclaration | undefined;
  return owner?.name?.getText();
}
