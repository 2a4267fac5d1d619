import { cachedPer } from "@typerung/analysis/cache";
import { identifiersIn, isReference } from "@typerung/analysis/extraction/uses";
import ts from "typescript";
import { isReservedWord, nameSupply } from "../../edits/fresh-name.ts";
import type { Dispatch } from "./dispatch.ts";

/** Hands out the names that the rewrites of one file need, each once. */
export interface Namer {
  /** A name for the module level. */
  readonly global: (...wishes: [string, ...string[]]) => string;
  /** A name for a variable in the function around a dispatch. */
  readonly local: (dispatch: Dispatch, ...wishes: [string, ...string[]]) => string;
}

export function namerFor(checker: ts.TypeChecker, file: ts.SourceFile): Namer {
  const taken = cachedPer<ts.Node, Set<string>>(() => new Set());
  return {
    global: nameSupply(checker, file),
    local({ host, branching }, ...wishes): string {
      const scope = blockFor(branching.node);
      const isFree = (name: string): boolean =>
        !taken(scope).has(name) && isUsable(name) && !isSpelledIn(host ?? file, name);
      let name = wishes.find(isFree);
      for (let count = 2; name === undefined; count++) name = [wishes[0] + count].find(isFree);
      taken(scope).add(name);
      return name;
    },
  };
}

/** Where the lookup's variables will be. A case that declares nothing yet gets braces of its own. */
function blockFor({ parent }: ts.Statement): ts.Node {
  const isShared = ts.isCaseOrDefaultClause(parent) && parent.statements.some(isDeclaration);
  return isShared ? parent.parent : parent;
}

export function isDeclaration(statement: ts.Statement): boolean {
  return ts.isVariableStatement(statement) || "name" in statement;
}

export function isSpelledIn(scope: ts.Node, name: string): boolean {
  return identifiersIn(scope.getSourceFile(), name, scope).some(
    (use) =>
      isReference(use) ||
      !(ts.isPropertyAccessExpression(use.parent) || ts.isPropertyAssignment(use.parent)),
  );
}

/** Whether the text can name a variable in strict mode. */
export function isUsable(name: string): boolean {
  return /^[A-Za-z]\w*$/.test(name) && !isReservedWord(name);
}
