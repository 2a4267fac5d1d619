import ts from "typescript";
import { cachedPer, cachedWithin } from "../../base/index.ts";
import { isJavaScript } from "../../project/index.ts";
import { annotationOf, nodesOfKind } from "../../syntax/index.ts";
import {
  type Hint,
  hintOf,
  idWords,
  MAKING_VERBS,
  type Naming,
  wordsOf,
} from "../../words/index.ts";
import { keywordOf, leavesOf } from "./annotations.ts";
import { contextNoun, listNoun, nameOf } from "./context-noun.ts";

/** An annotated declaration with the name of an ID. Syntax alone decides, and branding keeps it one. */
export interface NamedAsId {
  readonly declaration: ts.NamedDeclaration;
  readonly place: "parameter" | "property" | "variable" | "result";
  readonly name: string;
  readonly hint: Hint;
  /** What its function or type is about, for a bare `id`. */
  readonly noun: readonly string[] | undefined;
  readonly leaves: readonly ts.TypeNode[];
}

const { SyntaxKind } = ts;
const PLACES = new Map<ts.SyntaxKind, NamedAsId["place"]>([
  [SyntaxKind.Parameter, "parameter"],
  [SyntaxKind.PropertySignature, "property"],
  [SyntaxKind.PropertyDeclaration, "property"],
  [SyntaxKind.VariableDeclaration, "variable"],
  [SyntaxKind.FunctionDeclaration, "result"],
  [SyntaxKind.FunctionExpression, "result"],
  [SyntaxKind.ArrowFunction, "result"],
  [SyntaxKind.FunctionType, "result"],
  [SyntaxKind.MethodDeclaration, "result"],
  [SyntaxKind.MethodSignature, "result"],
  [SyntaxKind.GetAccessor, "result"],
]);

/** The file's candidates in source order. */
export const candidatesIn = cachedWithin(
  (file: ts.SourceFile, naming: Naming): ReadonlyMap<ts.Node, NamedAsId> => {
    const mayHaveAny =
      naming.patterns.length + Object.keys(naming.kinds).length > 0 ||
      /(?:Id|ID|[\W_]id)s?[\d_$]*\b/.test(file.text);
    // A declaration file describes code that was written elsewhere.
    if (!mayHaveAny || file.isDeclarationFile || isJavaScript(file)) return new Map();
    const read = nameReader(naming);
    const found = [...PLACES].flatMap(([kind, place]) =>
      nodesOfKind<ts.NamedDeclaration>(file, kind).flatMap(
        (node) => candidateAt(node, place, read) ?? [],
      ),
    );
    found.sort((a, b) => a.declaration.pos - b.declaration.pos);
    return new Map(found.map((candidate) => [candidate.declaration, candidate]));
  },
);

type NameReader = (name: string) => string[] | undefined;

/** Gives the words of a name that is an ID's under the options, or those of the kind that they give it. */
export const nameReader = cachedPer(({ patterns, ignore, kinds }: Naming): NameReader => {
  const further = patterns.map((pattern) => new RegExp(pattern, "u"));
  const spelling = (name: string): string => (idWords(name) ?? wordsOf(name)).join(" ");
  const ignored = new Set(ignore.map(spelling));
  const joined = new Map(
    Object.entries(kinds).flatMap(([kind, names]) =>
      names.map((name) => [spelling(name), wordsOf(kind)] as const),
    ),
  );
  return (name) => {
    const words =
      (joined.size > 0 ? joined.get(spelling(name)) : undefined) ??
      idWords(name) ??
      (further.some((pattern) => pattern.test(name)) ? wordsOf(name) : undefined);
    return words?.length && !ignored.has(words.join(" ")) ? words : undefined;
  };
});

function candidateAt(
  declaration: ts.NamedDeclaration,
  place: NamedAsId["place"],
  read: NameReader,
): NamedAsId | undefined {
  const type = annotationOf(declaration);
  const name = type && nameOf(declaration);
  if (!type || name === undefined) return undefined;
  const words = place === "result" ? resultWords(read(name)) : read(name);
  if (!words || !isOwnChoice(declaration)) return undefined;
  const leaves = leavesOf(type);
  if (leaves.length === 0 || !leaves.every(mayBePrimitive)) return undefined;
  const hint = hintOf(words);
  const nounOf = /s$/i.test(name) ? listNoun : contextNoun;
  const noun = hint.tier === "bare" ? nounOf(declaration) : undefined;
  return { declaration, place, name, hint, noun, leaves };
}

function resultWords(words: string[] | undefined): string[] | undefined {
  // `findUserById` returns a user.
  if (!words || words.some((word) => /^(?:by|for|from|with|of)$/.test(word))) return undefined;
  return words.length > 1 && MAKING_VERBS.has(words[0] ?? "") ? words.slice(1) : words;
}

function mayBePrimitive(leaf: ts.TypeNode): boolean {
  return (
    keywordOf(leaf) !== undefined ||
    ts.isTypeReferenceNode(leaf) ||
    ts.isIndexedAccessTypeNode(leaf) ||
    ts.isIntersectionTypeNode(leaf)
  );
}

function isOwnChoice(declaration: ts.Node): boolean {
  const { parent } = declaration;
  if (ts.isParameter(declaration)) {
    // A key's name is only a label, and a setter's type is its getter's.
    if (ts.isIndexSignatureDeclaration(parent) || ts.isSetAccessor(parent)) return false;
    // A guard exists to take values that are not known to be IDs.
    const result = annotationOf(parent);
    if (result && ts.isTypePredicateNode(result)) return false;
  }
  return !ts.findAncestor(
    parent,
    (node) =>
      ts.isConditionalTypeNode(node) ||
      isPattern(node) ||
      (ts.isModuleDeclaration(node) &&
        (ts.isStringLiteral(node.name) || (node.flags & ts.NodeFlags.GlobalAugmentation) !== 0)),
  );
}

/** The `{ teamId: string }` of `Extract<Event, { teamId: string }>` describes other types, and holds no ID. */
function isPattern(type: ts.Node): boolean {
  const { parent } = type;
  if (ts.isSourceFile(type) || !ts.isTypeReferenceNode(parent)) return false;
  return (
    parent.typeArguments?.[1] === type && /^(?:Extract|Exclude)$/.test(parent.typeName.getText())
  );
}
