import ts from "typescript";
import { cachedWithin } from "../../../base/index.ts";
import { isMutated } from "../../../flow/index.ts";
import { servesTests } from "../../../project/index.ts";
import {
  accessEndingIn,
  contains,
  isMemberAccess,
  isModuleLink,
  isTopLevel,
  type Table,
  walk,
} from "../../../syntax/index.ts";
import { declarationsRead, widensToAny } from "../../../types/index.ts";
import { isUsedOutside, referencesTo } from "../../../uses/index.ts";
import { asConfigTable } from "../config-keys/config-tables.ts";
import type { Consequence } from "../retyping/consequence.ts";
import { consequencesOf } from "../retyping/consequences-of.ts";
import { isOnlyLookedUpOpenly } from "./open-lookup.ts";
import { constantShape, depthOfStrings, isData } from "./table-shape.ts";

/** A table that never changes, and whose type says less than its text does. */
export interface LooseTable {
  readonly table: Table;
  /** What the project does with it, judged as if it were constant. */
  readonly uses: readonly Consequence[];
}

/** Tests overwrite the entries of such a table, and often lie in another project. */
const FOR_TESTS = /for_?test(?:s|ing)?$/i;

/** The table with its uses, if it is loose: unannotated strings, or keys lost to an annotation. */
export const asLooseTable = cachedWithin(
  (program: ts.Program, table: Table): LooseTable | undefined => {
    const { declaration, initializer, literal, entries } = table;
    const checker = program.getTypeChecker();
    // Structured keys get a key type instead.
    if (asConfigTable(program, table)) return undefined;
    // A test's object is a sample record, and no table.
    if (servesTests(program, declaration.getSourceFile())) return undefined;
    if (initializer !== literal) return undefined;
    if (entries.size < 2 && !(declaration.type && isLookedUp(program, table))) return undefined;
    const isLoose = declaration.type
      ? losesKeys(checker, declaration.type)
      : depthOfStrings(literal) !== undefined;
    if (!isLoose || widensToAny(checker, literal)) return undefined;
    if (!isTopLevel(table) && !(isData(literal) && isLookedUp(program, table))) return undefined;
    // A library's users may index it with any string.
    if (declaration.type && isUsedOutside(program, declaration)) return undefined;
    if (declaration.type && isOnlyLookedUpOpenly(program, table)) return undefined;
    if (isOnlyUsedWhole(program, table)) return undefined;
    if (FOR_TESTS.test(table.name.text) || isMutated(program, declaration)) return undefined;
    if (dependsOnItself(checker, table)) return undefined;
    const uses = consequencesOf(program, [declaration], constantShape(checker, table));
    return declaration.type && isOnlyHandedOn(program, table, uses) ? undefined : { table, uses };
  },
);

function losesKeys(checker: ts.TypeChecker, annotation: ts.TypeNode): boolean {
  const type = checker.getTypeFromTypeNode(annotation);
  const value = type.getStringIndexType();
  const isBag = !value || value.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  return !isBag && !type.isUnion() && type.getProperties().length === 0;
}

/**
 * Whether nothing would profit from the narrower type: an annotated table that is only walked has
 * no key to misspell, and neither an element's style nor one of two records to choose from is a table.
 */
function isOnlyUsedWhole(program: ts.Program, { declaration }: Table): boolean {
  const uses = referencesTo(program, declaration).filter((name) => !isModuleLink(name));
  const isWhole = (name: ts.Node): boolean => {
    const { parent } = name;
    if (!declaration.type) return ts.isConditionalExpression(parent) || ts.isJsxExpression(parent);
    return ts.isCallExpression(parent) && parent.expression.getText() === "Object.entries";
  };
  return uses.length > 0 && uses.every(isWhole);
}

/** Wherever such a table goes, it has that place's type, so its keys would be lost again. */
function isOnlyHandedOn(
  program: ts.Program,
  { declaration }: Table,
  uses: readonly Consequence[],
): boolean {
  const stored = new Set<ts.Node>(uses.flatMap(({ kind, at }) => (kind === "stored" ? [at] : [])));
  const names = referencesTo(program, declaration).filter((name) => !isModuleLink(name));
  return names.length > 0 && names.every((name) => stored.has(accessEndingIn(name)));
}

/** An object made inside a function is more often a message to send than a table. */
function isLookedUp(program: ts.Program, { declaration }: Table): boolean {
  return referencesTo(program, declaration).some((name) => {
    const { parent } = accessEndingIn(name);
    return isMemberAccess(parent);
  });
}

/** Whether the table's type, once inferred, would be needed to infer itself. */
function dependsOnItself(checker: ts.TypeChecker, { declaration, literal }: Table): boolean {
  if (isData(literal)) return false;
  const sources = new Set<ts.Node>([literal]);
  let found = false;
  for (const source of sources) {
    walk(source, (node) => {
      if (found || (ts.isFunctionLike(node) && node.type)) return false;
      found = node.kind === ts.SyntaxKind.ThisKeyword && source === literal;
      for (const read of ts.isIdentifier(node) ? declarationsRead(checker, node) : []) {
        found ||= read === declaration;
        const isInferred =
          !("type" in read && read.type) && !read.getSourceFile().isDeclarationFile;
        const canRecur = ts.isVariableDeclaration(read) || ts.isFunctionLike(read);
        if (isInferred && canRecur && !contains(source, read)) sources.add(read);
      }
      return true;
    });
  }
  return found;
}
