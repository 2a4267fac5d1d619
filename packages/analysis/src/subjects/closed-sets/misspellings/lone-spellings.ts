import ts from "typescript";
import { MOST_SET_VALUES } from "../../../base/index.ts";
import { handWrittenFiles, isTestOrStory } from "../../../project/index.ts";
import { namesIn, nodesOfKind } from "../../../syntax/index.ts";
import { HOLDS_TRANSLATIONS, mistypingOf } from "../../../words/index.ts";
import { isReportedByOthers } from "./other-reports.ts";
import { isUnheardOf, NAME_LIKE, namesOfProject, stringsOfProject } from "./spellings.ts";
import type { StrayName } from "./stray-name.ts";
import { groupOf } from "./string-roles.ts";

type Name = StrayName["name"];

/**
 * The file's strings and keys that nothing ties to the ones that they misspell. Each is a slip from
 * a name of the project, in a word that the whole program has nowhere else.
 */
export function loneSpellings(program: ts.Program, file: ts.SourceFile): StrayName[] {
  if (isTestOrStory(file) || HOLDS_TRANSLATIONS.test(file.fileName)) return [];
  if (!handWrittenFiles(program).includes(file)) return [];
  const { PropertyAssignment, StringLiteral } = ts.SyntaxKind;
  const keys = nodesOfKind<ts.PropertyAssignment>(file, PropertyAssignment)
    .map(({ name }) => name)
    .filter(ts.isIdentifier);
  const strings = nodesOfKind<ts.StringLiteral>(file, StringLiteral).filter(
    (string) => isKey(string) || isValue(string),
  );
  return [...keys, ...strings].flatMap((name) => {
    if (!NAME_LIKE.test(name.text) || namesIn(file, name.text).length > 1) return [];
    const meant = meantBy(program, name);
    return meant === undefined || isReportedByOthers(program, name) ? [] : [{ name, meant }];
  });
}

function meantBy(program: ts.Program, name: Name): string | undefined {
  const { text } = name;
  const all = namesOfProject(program);
  if (all.counts.get(text) !== 1) return undefined;
  const { counts, near } = isKey(name) ? all : stringsOfProject(program);
  const close = near(text)
    .filter((other) => {
      const slip = mistypingOf(text, other);
      return slip && (!slip.isDoubtful || isInSameFile(name, other));
    })
    .sort((a, b) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0));
  const [meant] = close;
  if (meant === undefined || isData(name) || close.some((other) => isBeside(name, other)))
    return undefined;
  const word = mistypingOf(text, meant)?.word;
  // Of two spellings that each stand alone, nothing says which is right.
  const other = mistypingOf(meant, text)?.word;
  const isSlip = word && isUnheardOf(program, word) && !(other && isUnheardOf(program, other));
  return isSlip ? meant : undefined;
}

function isInSameFile(name: Name, other: string): boolean {
  const namesakes = namesIn(name.getSourceFile(), other);
  return isKey(name) ? namesakes.length > 0 : namesakes.some(ts.isStringLiteral);
}

function isKey(name: Name): boolean {
  const { parent } = name;
  if (ts.isPropertyAssignment(parent)) return parent.name === name;
  if (ts.isElementAccessExpression(parent)) return parent.argumentExpression === name;
  return ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword;
}

function isValue(string: ts.StringLiteral): boolean {
  const { parent } = string;
  return !(
    (parent as ts.NamedDeclaration).name === string ||
    ts.isLiteralTypeNode(parent) ||
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isExpressionStatement(parent)
  );
}

/** A long list holds words, codes or names from outside the program. */
function isData(name: Name): boolean {
  return !!ts.findAncestor(name, (node) => {
    if (ts.isArrayLiteralExpression(node)) return node.elements.length > MOST_SET_VALUES;
    return ts.isObjectLiteralExpression(node) && node.properties.length > MOST_SET_VALUES;
  });
}

/** Code that has both spellings side by side means both, as a table of corrections does. */
function isBeside(name: Name, other: string): boolean {
  const { parent } = name;
  const isEntry = ts.isPropertyAssignment(parent) && parent.name === name;
  return namesIn(name.getSourceFile(), other).some((each) =>
    isEntry
      ? (each.parent.parent === parent.parent && isKeyOfLiteral(each)) ||
        (each.parent === parent && ts.isStringLiteral(each))
      : ts.isStringLiteral(each) && groupOf(each) === groupOf(name),
  );
}

function isKeyOfLiteral(name: ts.Node): boolean {
  return ts.isObjectLiteralElement(name.parent) && name.parent.name === name;
}
