import ts from "typescript";
import { resolveAlias } from "../project/declarations.ts";
import { isProjectFile } from "../project/files.ts";
import { isCall } from "../syntax/callees.ts";
import { walk } from "../syntax/walk.ts";
import { originOf } from "./origins.ts";

/** Where the workers run, which decides how to ask for the number of cores. */
export type Platform = "node" | "web";

const NODE_SPAWNERS = new Set([
  "worker_threads Worker",
  "cluster fork",
  "child_process fork",
  "threads Worker",
]);

/** How many of the project's own functions a search follows, one inside the other. */
const MOST_CALLS = 2;

/** The platform of a thread or process that running this code starts, if it starts one. */
export function spawnIn(
  program: ts.Program,
  code: ts.Node,
  calls = MOST_CALLS,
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
  calls = MOST_CALLS,
): Platform | undefined {
  // Resolving a method means typing its receiver, which is dear in every loop of a project.
  const isOthersMethod =
    ts.isPropertyAccessExpression(callee) && callee.expression.kind !== ts.SyntaxKind.ThisKeyword;
  if (isOthersMethod && !/worker|thread|fork|spawn/i.test(callee.name.text)) return undefined;
  const checker = program.getTypeChecker();
  const origin = originOf(checker, callee);
  if (origin && NODE_SPAWNERS.has(`${origin.module} ${origin.name}`)) return "node";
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
