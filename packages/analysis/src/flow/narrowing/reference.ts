import ts from "typescript";
import { cachedWithin, firstFrom, groupBy } from "../../base/index.ts";
import {
  accessEndingIn,
  isMemberAccess,
  isWritten,
  lastName,
  namesIn,
  unwrapped,
  wrapped,
} from "../../syntax/index.ts";

/** The places in one function or file that the checker narrows as one: `mode`, `this.job.mode` or `modes[key]`. */
export interface Reference {
  readonly container: ts.Node;
  /** In source order. A variable's own name is among them. */
  readonly mentions: readonly ts.Expression[];
  /** Whether a function that starts at the offset keeps the narrowing around it. */
  readonly isSettledAt: (offset: number) => boolean;
}

/** The reference that an expression mentions, if the checker can narrow it. */
export function referenceAt(checker: ts.TypeChecker, read: ts.Expression): Reference | undefined {
  const name = lastName(ts.isElementAccessExpression(read) ? indexOrWhole(read) : read);
  const container = name && containerOf(checker, read);
  const path = pathOf(read);
  if (!container || path === undefined) return undefined;
  return referencesIn(container, name.text)(checker).get(path);
}

/** `table[key]` is found among the file's names by its `key`. */
function indexOrWhole(access: ts.ElementAccessExpression): ts.Expression {
  return ts.isIdentifier(access.argumentExpression) ? access.argumentExpression : access;
}

const referencesIn = cachedWithin((container: ts.Node, text: string) => {
  let references: Map<string | undefined, Reference> | undefined;
  // Which declaration a name stands for depends on its file alone, so any checker serves.
  return (checker: ts.TypeChecker): Map<string | undefined, Reference> => {
    references ??= new Map(
      Array.from(groupBy(mentionsIn(checker, container, text), pathOf), ([path, mentions]) => [
        path,
        referenceOf(container, mentions),
      ]),
    );
    return references;
  };
});

function mentionsIn(checker: ts.TypeChecker, container: ts.Node, text: string): ts.Expression[] {
  const names = namesIn(container.getSourceFile(), text);
  return names
    .slice(firstFrom(names, container.pos), firstFrom(names, container.end))
    .flatMap((name) => {
      const { parent } = name;
      const isIndex = ts.isElementAccessExpression(parent) && indexOrWhole(parent) === name;
      return isIndex ? [name, parent] : accessEndingIn(name);
    })
    .filter(
      (mention) => !ts.isPropertyAssignment(mention.parent) || mention.parent.name !== mention,
    )
    .filter((mention) => containerOf(checker, mention) === container);
}

function referenceOf(container: ts.Node, mentions: readonly ts.Expression[]): Reference {
  const writes = mentions.filter(isWritten);
  const isLocal = writes.every((write) => enclosingFunction(write) === container);
  const lastWrite = writes.at(-1)?.pos ?? -1;
  const isShared = ts.isSourceFile(container) && writes.length > 0;
  return {
    container,
    mentions,
    isSettledAt: (offset) => isLocal && !isShared && lastWrite < offset,
  };
}

function containerOf(checker: ts.TypeChecker, mention: ts.Expression): ts.Node | undefined {
  if (!ts.isIdentifier(mention)) return enclosingFunction(mention);
  const symbol = checker.resolveName(mention.text, mention, ts.SymbolFlags.Value, false);
  const declaration = symbol?.declarations?.[0];
  const file = mention.getSourceFile();
  return declaration?.getSourceFile() === file ? enclosingFunction(declaration) : file;
}

function enclosingFunction(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(
    node.parent,
    (ancestor) =>
      ts.isSourceFile(ancestor) || (ts.isFunctionLike(ancestor) && !isCalledAtOnce(ancestor)),
  );
}

/** Whether the node is the function in `(() => …)()`, whose body runs where it stands. */
export function isCalledAtOnce(node: ts.Node): boolean {
  if (!ts.isArrowFunction(node) && !ts.isFunctionExpression(node)) return false;
  const callee = wrapped(node);
  return ts.isCallExpression(callee.parent) && callee.parent.expression === callee;
}

function pathOf(mention: ts.Expression): string | undefined {
  let path = "";
  let part = unwrapped(mention);
  while (isMemberAccess(part)) {
    const key = lastName(part)?.text ?? part.getText().slice(part.expression.getWidth());
    path = `.${key}${path}`;
    part = unwrapped(part.expression);
  }
  if (part.kind === ts.SyntaxKind.ThisKeyword) return `this${path}`;
  return ts.isIdentifier(part) ? `${part.text}@${blockDeclaring(part)?.pos}${path}` : undefined;
}

/** Tells apart variables of one name in different blocks of a function. */
function blockDeclaring(name: ts.Identifier): ts.Node | undefined {
  return ts.findAncestor(name, (node) => ts.isBlock(node) && declares(node, name.text));
}

const declares = cachedWithin((block: ts.Block, text: string): boolean => {
  if (ts.isFunctionLike(block.parent)) return false;
  return block.statements.some(
    (statement) =>
      ts.isVariableStatement(statement) &&
      statement.declarationList.flags & ts.NodeFlags.BlockScoped &&
      statement.declarationList.declarations.some(
        ({ name }) => ts.isIdentifier(name) && name.text === text,
      ),
  );
});
