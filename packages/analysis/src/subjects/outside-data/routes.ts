import ts from "typescript";
import { cachedWithin } from "../../base/index.ts";
import { walk } from "../../syntax/index.ts";
import { constantBehind } from "../../types/index.ts";
import { referencesTo } from "../../uses/index.ts";
import { isSchemaValue } from "./checks.ts";

/**
 * Whether the handler around a node runs after validation, as in
 * `app.post("/", validate(User), handler)`, wherever in the project that route is.
 */
export function isBehindValidation(program: ts.Program, node: ts.Node): boolean {
  return !!ts.findAncestor(node, (each) => ts.isFunctionLike(each) && isGuarded(program, each));
}

const isGuarded = cachedWithin((program: ts.Program, handler: ts.Node): boolean => {
  const checker = program.getTypeChecker();
  let holder = handler;
  // `const create = asyncHandler(async (request) => …)`
  while (ts.isCallExpression(holder.parent)) holder = holder.parent;
  const declaration =
    ts.isFunctionDeclaration(holder) || ts.isMethodDeclaration(holder) ? holder : holder.parent;
  const isNamed =
    ts.isFunctionDeclaration(declaration) ||
    ts.isMethodDeclaration(declaration) ||
    ts.isVariableDeclaration(declaration) ||
    ts.isPropertyDeclaration(declaration) ||
    ts.isPropertyAssignment(declaration);
  return (
    followsValidation(checker, handler) ||
    (isNamed && referencesTo(program, declaration).some((use) => followsValidation(checker, use)))
  );
});

function followsValidation(checker: ts.TypeChecker, handler: ts.Node): boolean {
  for (let node = handler; ; node = node.parent) {
    const { parent } = node;
    if (ts.isCallExpression(parent)) {
      const earlier = parent.arguments.filter(({ end }) => end <= node.pos);
      if (earlier.some((argument) => holdsValidation(checker, argument))) return true;
    } else if (ts.isObjectLiteralExpression(parent)) {
      // `server.route({ schema, handler })`
      return parent.properties.some(({ name }) => name?.getText() === "schema");
    } else if (!ts.isPropertyAccessExpression(parent) && !ts.isPropertyAssignment(parent)) {
      return false;
    }
  }
}

/** Whether a route's argument is, or is made from, a schema or a validating middleware. */
function holdsValidation(checker: ts.TypeChecker, argument: ts.Expression): boolean {
  let found = false;
  for (const root of [argument, constantBehind(checker, argument) ?? argument]) {
    walk(root, (node) => {
      if (found || ts.isFunctionLike(node)) return false;
      // Middleware has one type whatever it does, and Fastify's schemas are plain objects.
      found =
        ts.isIdentifier(node) &&
        (/validat|^schema$/i.test(node.text) || isSchemaValue(checker, node));
      return true;
    });
  }
  return found;
}
