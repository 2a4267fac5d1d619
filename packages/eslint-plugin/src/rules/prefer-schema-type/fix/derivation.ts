import type { Twins } from "@typerung/analysis/subjects/schemas";
import { commentsBetween } from "@typerung/analysis/syntax";
import ts from "typescript";
import type { Edit } from "../../../edits/edit.ts";
import { styleOf } from "../../../edits/file-style.ts";
import { spansLines } from "../../../edits/lines.ts";
import type { Subject } from "../../../rule/subject.ts";
import { inferredType } from "./inferred-type.ts";
import { moveComments } from "./move-comments.ts";
import { endangersDeclarations, leavesUnusedName } from "./obstacles.ts";

export interface Derivation {
  /** The type that takes the written one's place. */
  readonly derived: string;
  readonly edits: readonly Edit[];
  readonly isIdentical: boolean;
  /** Whether it does more than swap one type for its equal, such as moving a comment. */
  readonly needsConsent: boolean;
}

/** The rewrite of a hand-written type as an alias for its schema's. */
export function derivation(
  subject: Subject,
  twins: Twins,
  dependencies: ReadonlySet<ts.Node>,
): Derivation | undefined {
  const { file, program } = subject;
  const { declaration, differences } = twins;
  const inferred = inferredType(subject, twins);
  const isDefault = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Default;
  if (!inferred || isDefault || endangersDeclarations(subject, twins, dependencies)) return;

  const isFrozen = differsOnlyInReadonly(subject, twins);
  const derived = isFrozen ? `Readonly<${inferred.text}>` : inferred.text;
  const orphans = leavesUnusedName(subject, twins, derived);
  if (orphans && program.getCompilerOptions().noUnusedLocals) return undefined;

  const start = keywordOf(declaration).getStart();
  const comments = commentsBetween(file, start, declaration.end);
  const moves = comments.length > 0 ? moveComments(twins, comments) : [];
  if (!moves) return undefined;

  const next = /\S/g;
  next.lastIndex = declaration.end;
  const following = next.exec(file.text);
  const sharesLine =
    !!following && following[0] !== "/" && !spansLines(file, declaration.end, following.index);
  const text = `type ${declaration.name.text} = ${derived}${sharesLine ? ";" : styleOf(file).semicolon}`;
  return {
    derived,
    edits: [...inferred.imports, ...moves, { start, end: declaration.end, text }],
    isIdentical: differences.length === 0 || isFrozen,
    needsConsent: inferred.needsConsent || orphans || moves.length > 0 || !twins.areNamedAlike,
  };
}

function keywordOf(declaration: ts.Node): ts.Node {
  const { InterfaceKeyword, TypeKeyword } = ts.SyntaxKind;
  const isKeyword = ({ kind }: ts.Node): boolean =>
    kind === InterfaceKeyword || kind === TypeKeyword;
  return declaration.getChildren().find(isKeyword) ?? declaration;
}

/** Whether the type is the schema's with each of its own fields made readonly. */
function differsOnlyInReadonly(
  { checker, program }: Subject,
  { declaration, differences }: Twins,
): boolean {
  const written = checker.getTypeAtLocation(declaration);
  const builtIn = checker.resolveName("Readonly", declaration, ts.SymbolFlags.Type, false);
  const home = builtIn?.declarations?.[0]?.getSourceFile();
  return (
    !!home &&
    program.isSourceFileDefaultLibrary(home) &&
    !written.isUnion() &&
    differences.length > 0 &&
    differences.length === written.getProperties().length &&
    differences.every(({ kind, path }) => kind === "readonlyInType" && path.length === 1) &&
    checker.getIndexInfosOfType(written).length === 0
  );
}
