import { cachedPer } from "@typerung/analysis/base";
import { isProjectFile } from "@typerung/analysis/project";
import { branchingsOf, labelsOf } from "@typerung/analysis/subjects/branches";
import {
  canBeClosed,
  type ClosedSet,
  type Source,
  type Consequence,
} from "@typerung/analysis/subjects/closed-sets";
import { lastName, unwrapped } from "@typerung/analysis/syntax";
import { declarationsAt, declarationsRead, tableRead } from "@typerung/analysis/types";
import { isPublicApi, unseenUserOf } from "@typerung/analysis/uses";
import ts from "typescript";
import type { PlacedEdit } from "../../../edits/edit.ts";

/**
 * Whether a rewrite can be an ESLint fix for one file. It must edit no other, make no fix available
 * in another, and not have been made available by a fix in another: ESLint visits each file once.
 */
export function staysWithin(
  program: ts.Program,
  file: ts.SourceFile,
  { edits, uses }: { readonly edits: readonly PlacedEdit[]; readonly uses: readonly Consequence[] },
  { sources, isSet }: { readonly sources: readonly Source[]; readonly isSet: boolean },
): boolean {
  const checker = program.getTypeChecker();
  return (
    edits.every((edit) => edit.file === file) &&
    !uses.some((use) => closesTableElsewhere(checker, use, file)) &&
    !uses.some(
      (use) => use.at.getSourceFile() !== file && (dispatches(use) || (isSet && looksUp(use))),
    ) &&
    sources.every((source) => isSettled(program, source, file))
  );
}

function closesTableElsewhere(
  checker: ts.TypeChecker,
  use: Consequence,
  file: ts.SourceFile,
): boolean {
  const table = use.kind === "key" ? tableRead(checker, use.object) : undefined;
  if (!table || table.declaration.getSourceFile() === file) return false;
  return checker.getTypeAtLocation(table.name).getStringIndexType() !== undefined;
}

/** Whether the use is part of a branching that other rules judge by its types. */
function dispatches({ kind, at }: Consequence): boolean {
  if (kind !== "compared") return kind === "switched";
  return (
    longBranchings(at.getSourceFile()).has(unwrapped(at)) ||
    (ts.isBinaryExpression(at.parent) && longBranchings(at.getSourceFile()).has(at.parent))
  );
}

const SHORTEST_CHAIN = 3;

/** The labels, and the comparisons, of a file's switches and long chains. */
const longBranchings = cachedPer(
  (file: ts.SourceFile): ReadonlySet<ts.Node> =>
    new Set(
      branchingsOf(file).flatMap((branching) => {
        const labels = labelsOf(branching);
        const isLong = branching.kind === "switch" || labels.length >= SHORTEST_CHAIN;
        return isLong ? labels.flatMap((label) => [label, label.parent]) : [];
      }),
    ),
);

/** A lookup is what a switch in that file is once it has been rewritten. */
function looksUp({ kind, at }: Consequence): boolean {
  const { parent } = at;
  return (
    kind === "key" ||
    (kind === "stored" &&
      ts.isCallExpression(parent) &&
      lastName(parent.expression)?.text === "get")
  );
}

/** Whether a source has the same type whichever other files have been fixed. */
function isSettled(program: ts.Program, source: Source, file: ts.SourceFile): boolean {
  const checker = program.getTypeChecker();
  if (source.kind === "entry") {
    const { declaration, initializer } = source.table;
    if (declaration.getSourceFile() === file) return true;
    const couldBeFixed = ts.isSatisfiesExpression(initializer)
      ? checker.getTypeFromTypeNode(initializer.type).getStringIndexType() !== undefined
      : program.getCompilerOptions().isolatedDeclarations;
    return !couldBeFixed;
  }
  if (source.kind !== "typed") return true;
  const { at } = source;
  const standsAlone = at.getSourceFile() === file && !file.statements.some(ts.isImportDeclaration);
  return standsAlone || (ts.isExpression(at) && hasFixedType(program, at));
}

/** Whether a type is written out, or made by a schema or by another package. */
function hasFixedType(program: ts.Program, value: ts.Expression): boolean {
  const checker = program.getTypeChecker();
  if (ts.isAssertionExpression(value)) return true;
  if (ts.isAwaitExpression(value)) return hasFixedType(program, unwrapped(value.expression));
  if (ts.isCallExpression(value)) {
    const declaration = checker.getResolvedSignature(value)?.declaration;
    return declaration?.type !== undefined && !declaration.typeParameters;
  }
  const declarations = declarationsRead(checker, value).flatMap((declaration) => {
    const name = ts.isBindingElement(declaration)
      ? (declaration.propertyName ?? declaration.name)
      : undefined;
    return name && ts.isIdentifier(name)
      ? declarationsAt(checker, name).filter((it) => it !== declaration)
      : [declaration];
  });
  return (
    declarations.length > 0 &&
    declarations.every(
      (declaration) =>
        ts.isEnumMember(declaration) ||
        !isProjectFile(program, declaration.getSourceFile()) ||
        (ts.isPropertyAssignment(declaration) && ts.isCallExpression(declaration.initializer)) ||
        ("type" in declaration && declaration.type !== undefined) ||
        (ts.isVariableDeclaration(declaration) &&
          declaration.initializer !== undefined &&
          ts.isStringLiteralLike(unwrapped(declaration.initializer))),
    )
  );
}

/** Whether a library's users may supply the values. A read-only field that it fills is theirs to read. */
export function narrowsPublicApi(program: ts.Program, { slots, sources }: ClosedSet): boolean {
  const isFilled = sources.length > 0 && sources.every(canBeClosed);
  return slots.some(({ declaration }) => {
    const isReadOnly = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly;
    const isOutput = isFilled && isReadOnly && !ts.isParameter(declaration);
    const isSeen = unseenUserOf(program, declaration)?.kind === "component";
    return !isOutput && (isSeen || isPublicApi(program, declaration));
  });
}
