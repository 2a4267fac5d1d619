import { cachedWithin } from "@typerung/analysis/base";
import { type Twins, twinsIn } from "@typerung/analysis/subjects/schemas";
import { contains, hasExportKeyword, walk } from "@typerung/analysis/syntax";
import { bindingAt } from "@typerung/analysis/types";
import { referencesTo, unseenUserOf, usesInFile } from "@typerung/analysis/uses";
import ts from "typescript";
import { topLevelStatement } from "../../../edits/insert-declaration.ts";
import type { Subject } from "../../../rule/subject.ts";

/** Whether the type could be computed from the schema at all. */
export function canDerive(
  { program, file }: Subject,
  { declaration, schema }: Twins,
  dependencies: ReadonlySet<ts.Node>,
): boolean {
  const constant = schema.declaration;
  const needsAnnotation =
    program.getCompilerOptions().isolatedDeclarations &&
    constant.getSourceFile() === file &&
    !constant.type;
  return !needsAnnotation && !dependencies.has(declaration);
}

/**
 * Whether the schema's type, which the rewrite brings into the file's declarations, may be one that
 * the compiler cannot write there.
 */
export function endangersDeclarations(
  { program, file }: Subject,
  { schema }: Twins,
  dependencies: ReadonlySet<ts.Node>,
): boolean {
  const { declaration, composite, stripInternal } = program.getCompilerOptions();
  if (!declaration && !composite) return false;
  const constant = schema.declaration;
  if (stripInternal && topLevelStatement(constant).getFullText().includes("@internal")) return true;
  const isPrivateType = (node: ts.Node): boolean =>
    (ts.isInterfaceDeclaration(node) ||
      ts.isClassDeclaration(node) ||
      ts.isEnumDeclaration(node)) &&
    node.getSourceFile() !== file &&
    !hasExportKeyword(node);
  return !hasExportKeyword(constant) && [...dependencies].some(isPrivateType);
}

const replaceableIn = cachedWithin(
  (program: ts.Program, file: ts.SourceFile): ReadonlySet<ts.Node> =>
    new Set(twinsIn(program, file).map(({ declaration }) => declaration)),
);

/** Whether some import or local name has no use but in types that this rule may replace. */
export function leavesUnusedName(
  { program, checker, file }: Subject,
  { declaration }: Twins,
  derived: string,
): boolean {
  const replaceable = replaceableIn(program, file);
  const stillUsed = new Set(derived.match(/[\w$]+/g));
  let found = false;
  walk(declaration, (node) => {
    if (!ts.isIdentifier(node) || node === declaration.name || stillUsed.has(node.text)) return;
    const home = bindingAt(checker, node)?.declarations?.[0];
    if (home?.getSourceFile() !== file || contains(declaration, home) || hasExportKeyword(home))
      return;
    if (!ts.isStatement(home) && !ts.isVariableDeclaration(home) && !isImport(home)) return;
    found ||= usesInFile(checker, node).every(
      (use) => replaceable.has(topLevelStatement(use)) || contains(home, use),
    );
  });
  return found;
}

function isImport(node: ts.Node): boolean {
  return ts.findAncestor(node, ts.isImportDeclaration) !== undefined;
}

/** Whether the project still compiles when a type that differs gives way to the schema's. */
export function isHarmless({ program, checker }: Subject, twins: Twins): boolean {
  const { declaration, differences, schema } = twins;
  const written = checker.getTypeAtLocation(declaration);
  const isEquivalent =
    checker.isTypeAssignableTo(written, schema.output) &&
    checker.isTypeAssignableTo(schema.output, written);
  if (isEquivalent && differences.every(({ kind }) => kind === "readonlyInType")) return true;
  if (unseenUserOf(program, declaration)) return false;
  return referencesTo(program, declaration).every(
    (use) => contains(declaration, use) || ts.isExportSpecifier(use.parent),
  );
}
