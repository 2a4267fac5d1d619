import ts from "typescript";
import { append, cachedWithin, groupBy } from "../base/index.ts";
import { filesThatSee, isJavaScript, projectFiles } from "../project/index.ts";
import {
  functionAround,
  hasExportKeyword,
  identifiersIn,
  importBindingsOf,
  isMember,
  isReference,
  keyText,
  type Name,
  namesIn,
} from "../syntax/index.ts";
import { referentOf } from "../types/index.ts";
import { namesMember, referentsOf } from "./referents.ts";
import { type Search, spelledIn, wholeProject } from "./search.ts";

type Finder = (search: Search, declaration: ts.NamedDeclaration) => readonly Name[];
type Resolver = (search: Search, text: string, declaration: ts.Node) => Name[];

/**
 * Makes a search for the names that stand for a declaration, apart from its own. Resolving a name can
 * check the code around it, so `isWanted` rules names out first.
 */
export function referenceFinder(isWanted: (name: Name) => boolean): Finder {
  const ofMember = resolver((search, text) =>
    spelledIn(search, text).filter((name) => mayNameMember(name) && isWanted(name)),
  );
  const ofOther = resolver((search, text) =>
    spelledIn(search, text).filter((name) => !isLiteralKey(name) && isWanted(name)),
  );

  const ofExport = (search: Search, declaration: ts.NamedDeclaration): Name[] => {
    const spellings = new Set(spellingsOf(declaration));
    const found: Name[] = [];
    for (const spelling of spellings) {
      const imports = spelling === "default" ? ofDefault(search, "", declaration) : [];
      for (const name of [...ofOther(search, spelling, declaration), ...imports]) {
        found.push(name);
        for (const alias of aliasesMadeBy(name)) spellings.add(alias);
      }
    }
    return found;
  };

  return (search, declaration) => {
    const node: ts.Node = declaration;
    const text = keyText(declaration.name);
    const isProperty = isMember(node) || ts.isObjectLiteralElement(node);
    const scope = isProperty && !ts.isParameter(node) ? undefined : scopeOf(declaration);
    const found = [
      ...(isProperty && text !== undefined ? ofMember(search, text, declaration) : []),
      ...(scope && text !== undefined
        ? ofLocal(search, declaration, scope, text).filter(isWanted)
        : []),
      ...(isProperty || scope ? [] : ofExport(search, declaration)),
    ];
    return [...new Set(found)].filter((name) => name !== declaration.name);
  };
}

const allReferences = referenceFinder(() => true);

/**
 * Every name in the project that stands for a declaration, apart from its own name. It follows
 * renaming imports and exports, and includes object literal keys, destructuring, JSX attributes and
 * `x["name"]`. `namelessUsesOf` finds the code that reaches a member with no name at all.
 */
export const referencesTo = cachedWithin(
  (program: ts.Program, declaration: ts.NamedDeclaration): readonly Name[] =>
    allReferences(wholeProject(program), declaration),
);

/**
 * Hundreds of declarations share a name such as `roomId`, so each name is resolved once for them all,
 * and only in files that can see a declaration that is asked about.
 */
function resolver(namesOf: (search: Search, text: string) => readonly Name[]): Resolver {
  const byFile = cachedWithin((search: Search, text: string) =>
    groupBy(namesOf(search, text), (name) => name.getSourceFile()),
  );
  return (search, text, declaration) => {
    const { program, regions } = search;
    const seeing = regions ? undefined : filesThatSee(program, declaration.getSourceFile());
    const found: Name[] = [];
    for (const [file, names] of byFile(search, text)) {
      if (seeing?.has(file) === false) continue;
      for (const name of byDeclaration(program.getTypeChecker(), names).get(declaration) ?? [])
        found.push(name);
    }
    return found;
  };
}

const byDeclaration = cachedWithin((checker: ts.TypeChecker, names: readonly Name[]) => {
  const index = new Map<ts.Node, Name[]>();
  for (const name of names)
    for (const declaration of referentsOf(checker, name)) append(index, declaration, name);
  return index;
});

const ofDefault = resolver(({ program }) =>
  projectFiles(program)
    .flatMap(importBindingsOf)
    .filter(({ parent }) => ts.isImportClause(parent) || ts.isImportEqualsDeclaration(parent)),
);

function ofLocal(
  { program }: Search,
  declaration: ts.Declaration,
  scope: ts.Node,
  text: string,
): Name[] {
  const checker = program.getTypeChecker();
  return identifiersIn(scope.getSourceFile(), text, scope).filter(
    (name) =>
      (isReference(name) || !mayNameMember(name)) &&
      referentOf(checker, name)?.declarations?.includes(declaration),
  );
}

function isLiteralKey(name: Name): boolean {
  return ts.isPropertyAssignment(name.parent) && name.parent.name === name;
}

function mayNameMember(name: Name): boolean {
  return namesMember(name) || (isMember(name.parent) && name.parent.name === name);
}

/** The function or the file outside which nothing can name a variable or a type, if there is one. */
function scopeOf(declaration: ts.NamedDeclaration): ts.Node | undefined {
  if (ts.isEnumMember(declaration)) return undefined;
  return (
    functionAround(declaration) ??
    (isFileLocal(declaration) ? declaration.getSourceFile() : undefined)
  );
}

function spellingsOf(declaration: ts.NamedDeclaration): string[] {
  const { name } = declaration;
  const own = name && (ts.isMemberName(name) || ts.isStringLiteralLike(name)) ? [name.text] : [];
  const isDefault =
    ts.isExportAssignment(declaration) ||
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Default;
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

/** Whether a module keeps a top-level declaration to itself. */
function isFileLocal(declaration: ts.NamedDeclaration): boolean {
  const { name } = declaration;

  const file = declaration.getSourceFile();
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  if (statement.parent !== file || !name || !ts.isIdentifier(name)) return false;
  if (!ts.isExternalModule(file) || file.isDeclarationFile || isJavaScript(file)) return false;
  return namesIn(file, name.text).every(
    (use) => aliasesMadeBy(use).length === 0 && !hasExportKeyword(use.parent as ts.Declaration),
  );
}
