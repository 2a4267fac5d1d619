import ts from "typescript";
import { cachedPer } from "../../base/index.ts";
import { entryModulesOf, keptFacts } from "../../project/index.ts";
import { resolveAlias } from "../../types/index.ts";
import { referencesTo } from "../references.ts";
import { isSeenByComponents } from "./components.ts";

/**
 * Whether code outside the project can use the declaration: a library's entry module exports it,
 * or it is part of the signature of something that is exported there. Components count as outside.
 */
export function isPublicApi(program: ts.Program, node: ts.Node): boolean {
  if (isSeenByComponents(program, node)) return true;
  const start = exposedBy(node);
  if (!start) return false;
  const known = answers(program);
  const isPublic = known.get(start) ?? reachesEntry(program, start);
  known.set(start, isPublic);
  return isPublic;
}

/** A block or a bare expression shows nothing to other modules, so editing one changes no answer. */
const answers = keptFacts<boolean>(({ before, after }) => {
  const areHidden = [...before, ...after].every(
    (code) => ts.isBlock(code) || ts.isExpressionStatement(code),
  );
  return (isPublic) => (areHidden ? isPublic : undefined);
});

function reachesEntry(program: ts.Program, start: ts.NamedDeclaration): boolean {
  const exported = publicDeclarations(program);
  const reached = new Set(exported.size > 0 ? [start] : []);
  for (const declaration of reached) {
    if (exported.has(declaration)) return true;
    if (!isTypeDeclaration(declaration)) continue;
    for (const name of referencesTo(program, declaration)) {
      const user = ts.isTypeNode(name.parent) ? exposedBy(name) : undefined;
      if (user) reached.add(user);
    }
  }
  return false;
}

function isTypeDeclaration(node: ts.Node): boolean {
  return (
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isClassDeclaration(node)
  );
}

/** The top-level declaration whose type shows the node, unless a body or `private` hides it. */
function exposedBy(node: ts.Node): ts.NamedDeclaration | undefined {
  for (let part = node; part.parent; part = part.parent) {
    const isPrivate =
      ts.isClassElement(part) &&
      (ts.getCombinedModifierFlags(part) & ts.ModifierFlags.Private ||
        (part.name && ts.isPrivateIdentifier(part.name)));
    if (isPrivate || ts.isBlock(part)) return undefined;
    const statement = ts.isVariableDeclaration(part) ? part.parent.parent : part;
    if (ts.isSourceFile(statement.parent)) return part as ts.NamedDeclaration;
  }
  return undefined;
}

const publicDeclarations = cachedPer((program: ts.Program): ReadonlySet<ts.Node> => {
  const checker = program.getTypeChecker();
  const modules = new Set(
    entryModulesOf(program).flatMap((file) => checker.getSymbolAtLocation(file) ?? []),
  );
  const declarations = new Set<ts.Node>();
  for (const module of modules) {
    for (const member of checker.getExportsOfModule(module)) {
      const symbol = resolveAlias(checker, member);
      if (symbol.declarations?.some(ts.isSourceFile)) modules.add(symbol);
      for (const declaration of symbol.declarations ?? []) declarations.add(declaration);
    }
  }
  return declarations;
});
