import { groupBy } from "@typerung/analysis/base";
import { projectFiles } from "@typerung/analysis/project";
import { walk } from "@typerung/analysis/syntax";
import ts from "typescript";
import { callsIn, findSeeds } from "../swaps/seeds.ts";
import { type Mistake, spellingOf } from "./mistakes.ts";

/** A name such as `text-delta` or `m.room.topic`, with a stretch of letters to mistype. */
const WORD = /^(?=.*[a-z]{4})[\w./:-]{4,60}$/i;

/**
 * Every place where one of the four mistakes can be made. No rule is asked, and only swaps go by
 * types. A string or a key counts if the package spells it at least twice, so that it has something to match.
 */
export function possibleMistakes(
  program: ts.Program,
  folder: string,
  misspell: (node: ts.Node) => string,
): Mistake[] {
  const nodes: ts.Node[] = [];
  for (const file of projectFiles(program).filter((each) => !each.isDeclarationFile)) {
    walk(file, (node) => void nodes.push(node));
  }
  const strings = groupBy(nodes.filter(ts.isStringLiteralLike), spellingOf);
  const names = groupBy(nodes.filter(ts.isIdentifier), spellingOf);
  const count = (spellings: ReadonlyMap<string, readonly ts.Node[]>, node: ts.Node): number =>
    spellings.get(spellingOf(node))?.length ?? 0;

  const spellings = nodes.flatMap((node): Mistake[] => {
    if (!(ts.isStringLiteral(node) || ts.isIdentifier(node)) || !WORD.test(node.text)) return [];
    if (isKey(node)) {
      const recurs = count(strings, node) + count(names, node) > 1;
      return recurs ? [{ kind: "misspelt key", node, misspelt: misspell(node) }] : [];
    }
    const recurs = isValue(node) && count(strings, node) > 1;
    return recurs ? [{ kind: "misspelt literal", node, misspelt: misspell(node) }] : [];
  });
  const cases = nodes
    .filter(ts.isCaseClause)
    .filter(({ parent }) => parent.clauses.filter(ts.isCaseClause).length > 1)
    .filter(({ parent }) => parent.parent.expression.kind !== ts.SyntaxKind.TrueKeyword)
    .map(({ expression }): Mistake => ({ kind: "deleted case", node: expression }));
  const swaps = findSeeds(program, folder).flatMap(({ path, ordinal, positions }): Mistake[] => {
    const file = program.getSourceFile(`${folder}/${path}`);
    const node = file && callsIn(file)[ordinal];
    return node ? [{ kind: "swapped ID", node, positions }] : [];
  });
  return [...cases, ...swaps, ...spellings];
}

/** The key in `{ key: 1 }`, `x["key"]` or `"key" in x`. */
export function isKey(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isPropertyAssignment(parent)) return parent.name === node;
  if (!ts.isStringLiteral(node)) return false;
  if (ts.isElementAccessExpression(parent)) return parent.argumentExpression === node;
  return ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword;
}

/** A string that the program uses as it runs, rather than a type, a name or a module. */
export function isValue(node: ts.Node): boolean {
  const { parent } = node;
  return (
    ts.isStringLiteral(node) &&
    (parent as ts.NamedDeclaration).name !== node &&
    !ts.isLiteralTypeNode(parent) &&
    !ts.isImportDeclaration(parent) &&
    !ts.isExportDeclaration(parent) &&
    !ts.isExpressionStatement(parent)
  );
}
