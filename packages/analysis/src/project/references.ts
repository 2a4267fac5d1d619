import ts from "typescript";
import { cachedWithin } from "../cache.ts";
import { type Name, namesIn, namesInAll } from "../syntax/file-index.ts";
import { hasExportKeyword } from "../syntax/modifiers.ts";
import { contains } from "../syntax/walk.ts";
import { declarationsAt } from "./declarations.ts";
import { isJavaScript, projectFiles } from "./files.ts";
import { filesThatSee } from "./importers.ts";

/**
 * Every name in the project that stands for a declaration, apart from its own name. It follows
 * renaming imports and exports, and includes object literal keys, destructuring, JSX attributes
 * and `x["name"]`.
 *
 * A value can also be reached with no name at all: through a spread, a structurally matching
 * type, or a module namespace that is passed on whole. Callers must allow for those.
 */
export const referencesTo = cachedWithin(
  (program: ts.Program, declaration: ts.NamedDeclaration): readonly Name[] => {
    const checker = program.getTypeChecker();
    const scope = scopeOf(declaration);
    const home = declaration.getSourceFile();
    const files = scope || isFileLocal(declaration) ? [home] : filesAround(program, home);
    const spellings = new Set(spellingsOf(declaration));
    const references: Name[] = [];
    for (const spelling of spellings) {
      const names =
        spelling === "default"
          ? files.flatMap((file) => [...namesIn(file, spelling), ...defaultImportsIn(file)])
          : namesInAll(files, spelling);
      for (const name of names) {
        if (name === declaration.name || (scope && !contains(scope, name))) continue;
        if (!declarationsAt(checker, name).includes(declaration)) continue;
        references.push(name);
        for (const alias of aliasesMadeBy(name)) spellings.add(alias);
      }
    }
    return [...new Set(references)];
  },
);

/** In the program's order, which does not depend on who asked first. */
const filesAround = cachedWithin((program: ts.Program, home: ts.SourceFile) =>
  projectFiles(program).filter((file) => filesThatSee(program, home).has(file)),
);

function spellingsOf(declaration: ts.NamedDeclaration): string[] {
  const { name } = declaration;
  const own = name && (ts.isMemberName(name) || ts.isStringLiteralLike(name)) ? [name.text] : [];
  const isDefault = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Default;
  return isDefault ? [...own, "default"] : own;
}

function aliasesMadeBy({ parent }: Name): string[] {
  if (ts.isExportAssignment(parent)) return ["default"];
  const renames =
    ts.isImportSpecifier(parent) ||
    ts.isExportSpecifier(parent) ||
    ts.isImportClause(parent) ||
    ts.isImportEqualsDeclaration(parent);
  return renames && parent.name ? [parent.name.text] : [];
}

function defaultImportsIn(file: ts.SourceFile): ts.Identifier[] {
  return file.statements.flatMap((statement) => {
    if (ts.isImportEqualsDeclaration(statement)) return [statement.name];
    return (ts.isImportDeclaration(statement) && statement.importClause?.name) || [];
  });
}

/** Whether a module keeps a top-level declaration, or a `#private` member, to itself. */
function isFileLocal(declaration: ts.NamedDeclaration): boolean {
  const { name } = declaration;
  if (name && ts.isPrivateIdentifier(name)) return true;
  const file = declaration.getSourceFile();
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  if (statement.parent !== file || !name || !ts.isIdentifier(name)) return false;
  if (!ts.isExternalModule(file) || file.isDeclarationFile || isJavaScript(file)) return false;
  return namesIn(file, name.text).every(
    (use) => aliasesMadeBy(use).length === 0 && !hasExportKeyword(use.parent as ts.Declaration),
  );
}

/** The node outside which nothing can name the declaration, if there is one. */
function scopeOf(declaration: ts.NamedDeclaration): ts.Node | undefined {
  const node: ts.Node = declaration;
  const isMember =
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isEnumMember(node) ||
    ts.isParameterPropertyDeclaration(node, node.parent);
  if (isMember) return undefined;
  return ts.findAncestor(node.parent, ts.isFunctionLike);
}
