import { projectFiles } from "@typerung/analysis/project";
import {
  aliasNames,
  brandOf,
  type DeclaredBrand,
  type IdProject,
  isReportable,
  isStandard,
  kindOf,
  type IdSlot,
  idSlotsIn,
} from "@typerung/analysis/subjects/ids";
import ts from "typescript";
import { claiming, type Edit, insertAt, replace } from "../../../edits/edit.ts";
import { styleIn, styleOf } from "../../../edits/file-style.ts";
import { nameSupply } from "../../../edits/fresh-name.ts";
import {
  endWithComments,
  firstAfterImports,
  startWithComments,
  topLevelStatement,
} from "../../../edits/insert-declaration.ts";
import { addImport, extendImport } from "../../../edits/insert-import.ts";
import { indentationAt } from "../../../edits/lines.ts";
import { brandDeclaration, type BrandShape, softBrand } from "./brand-text.ts";

/** How a file refers to a brand, and the edits that bring it into scope. */
interface Reference {
  readonly text: string;
  readonly edits: readonly Edit[];
  /** Whether the text is an intersection, which needs parentheses in an array type. */
  readonly isInline?: true;
}

export type BrandWriter = (
  slot: IdSlot,
  kind: string,
  declared: DeclaredBrand | undefined,
) => Edit[];

/** Writes brands in one file, declaring or importing each once. */
export function brandWriter(project: IdProject, file: ts.SourceFile): BrandWriter {
  const freshName = nameSupply(project.checker, file);
  const references = new Map<string, Reference>();
  const declare = aliasWriter(project, file);

  const refer = (shape: BrandShape, declared: DeclaredBrand | undefined): Reference => {
    if (declared && !declared.from) return { text: declared.name, edits: [] };
    if (declared?.from) {
      const text = declared.name;
      const request = { target: declared.from.fileName, names: [text] };
      // New imports collide on purpose: one is written, and the next pass adds the others to it.
      const edit =
        extendImport(project.program, file, request) ??
        claiming(file, addImport(project.program, file, request));
      return { text, edits: [edit] };
    }
    if (!mayDeclare(project, file, shape.kind))
      return { text: softBrand(shape, styleIn(project.program, file)), edits: [], isInline: true };
    const text = freshName(...aliasNames(shape.kind, shape));
    return {
      text,
      edits: declare(brandDeclaration(`type ${text}`, shape, styleIn(project.program, file))),
    };
  };

  return (slot, kind, declared) => {
    const key = [kind, slot.primitive, declared?.name, declared?.from?.fileName].join();
    const reference = references.get(key) ?? refer({ kind, primitive: slot.primitive }, declared);
    references.set(key, reference);
    const { text, edits, isInline } = reference;
    return [
      ...edits,
      ...slot.leaves.map((leaf) =>
        replace(leaf, isInline && !standsAlone(leaf) ? `(${text})` : text),
      ),
    ];
  };
}

function standsAlone({ parent }: ts.TypeNode): boolean {
  return !ts.isArrayTypeNode(parent) && !ts.isUnionTypeNode(parent);
}

/** Aliases go in one block: with those that the file has, or else below its imports. */
function aliasWriter(
  project: IdProject,
  file: ts.SourceFile,
): (lines: readonly string[]) => Edit[] {
  let place: ((lines: readonly string[]) => Edit[]) | undefined;
  return (lines) => (place ??= aliasPlace(project, file))(lines);
}

function aliasPlace(project: IdProject, file: ts.SourceFile): (lines: readonly string[]) => Edit[] {
  const { eol } = styleOf(file);
  const lastAlias = file.statements.findLast((node) => {
    if (!ts.isTypeAliasDeclaration(node) || !ts.isIntersectionTypeNode(node.type)) return false;
    const brand = brandOf(project.program, project.checker.getTypeFromTypeNode(node.type));
    return brand && isStandard(brand);
  });
  if (lastAlias) {
    const newLine = eol + indentationAt(file, lastAlias.getStart());
    const end = endWithComments(lastAlias);
    if (/^[ \t]*(?:[\r\n]|$)/.test(file.text.slice(end)))
      return (lines) => [insertAt(end, newLine + lines.join(newLine))];
  }
  const firstUse = topLevelStatement(idSlotsIn(project, file)[0]?.declaration ?? file);
  const lastImport = file.statements.findLastIndex(
    (node) => ts.isImportDeclaration(node) && node.end <= firstUse.pos,
  );
  const anchor = lastImport === -1 ? firstAfterImports(file) : file.statements[lastImport + 1];
  const start = startWithComments(anchor ?? firstUse);
  const newLine = eol + indentationAt(file, start);
  return (lines) => [
    insertAt(start, lines.join(newLine) + newLine),
    claiming(file, insertAt(start, eol)),
  ];
}

/** A script's aliases are global, so of the scripts that need a kind, only the first declares it. */
function mayDeclare(project: IdProject, file: ts.SourceFile, kind: string): boolean {
  if (ts.isExternalModule(file)) return true;
  return !projectFiles(project.program).some(
    (other) =>
      other.fileName < file.fileName &&
      !ts.isExternalModule(other) &&
      idSlotsIn(project, other).some(
        (slot) => isReportable(slot) && kindOf(project, slot) === kind,
      ),
  );
}
