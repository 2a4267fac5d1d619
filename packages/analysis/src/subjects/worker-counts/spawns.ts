import ts from "typescript";
import { DEEPEST_SPAWN } from "../../base/index.ts";
import { LIBRARIES } from "../../libraries/index.ts";
import { isProjectFile } from "../../project/index.ts";
import { isCall, walk } from "../../syntax/index.ts";
import { moduleOriginOf, resolveAlias } from "../../types/index.ts";

/** Where the workers run, which decides how to ask for the number of cores. */
export type Platform = "node" | "web";

const NODE_SPAWNERS = new Set(LIBRARIES.flatMap(({ spawners = [] }) => spawners));

/** The platform of a thread or process that running this code starts, if it starts one. */
export function spawnIn(
  program: ts.Program,
  code: ts.Node,
  calls = DEEPEST_SPAWN,
): Platform | undefined {
  let platform: Platform | undefined;
  walk(code, (node) => {
    if (platform || (node !== code && ts.isFunctionLike(node) && !ts.isNewExpression(node.parent)))
      return false;
    if (isCall(node)) platform = spawnBy(program, node.expression, calls);
    return true;
  });
  return platform;
}

/** The same, for calling a function by its name. */
export function spawnBy(
  program: ts.Program,
  callee: ts.Expression,
  calls = DEEPEST_SPAWN,
): Platform | undefined {
  // Resolving a method means typing its receiver, which is dear in every loop of a project.
  const isOthersMethod =
    ts.isPropertyAccessExpression(callee) && callee.expression.kind !== ts.SyntaxKind.ThisKeyword;
  if (isOthersMethod && !/worker|thread|fork|spawn/i.test(callee.name.text)) return undefined;
  const checker = program.getTypeChecker();
  const origin = moduleOriginOf(checker, callee);
  if (origin && NODE_SPAWNERS.has(`${origin.module}#${origin.name}`)) return "node";
  const named = checker.getSymbolAtLocation(callee);
  const symbol = named && resolveAlias(checker, named);
  const declaration = symbol?.valueDeclaration;
  if (!declaration) return undefined;
  if (program.isSourceFileDefaultLibrary(declaration.getSourceFile()))
    return symbol.name === "Worker" ? "web" : undefined;
  if (calls === 0 || !isProjectFile(program, declaration.getSourceFile())) return undefined;
  return spawnInBody(program, declaration, calls - 1);
}

function spawnInBody(
  program: ts.Program,
  declaration: ts.Declaration,
  calls: number,
): Platform | undefined {
  const isHeld = ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration);
  const body = isHeld ? declaration.initializer : declaration;
  if (!body) return undefined;
  const starts = ts.isClassLike(body)
    ? body.members.filter(
        (member) => ts.isConstructorDeclaration(member) || ts.isPropertyDeclaration(member),
      )
    : [body];
  return starts.map((start) => spawnIn(program, start, calls)).find(Boolean);
}
