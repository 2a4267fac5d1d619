import { type Edit, insertBefore, replace } from "@typerung/plugin/edits/edit";
import { styleOf } from "@typerung/plugin/edits/file-style";
import ts from "typescript";

/** Whether the compiler leaves a name out of its output when the flag is off. */
type IsErased = (binding: ts.NamedDeclaration) => boolean;

type Specifier = ts.ImportSpecifier | ts.ExportSpecifier;

/** The `type` keywords with which a statement emits under the flag what it emits without. */
export function typeMarks(statement: ts.Statement, isErased: IsErased): Edit[] {
  if (ts.isImportDeclaration(statement)) return importMarks(statement, isErased);
  if (ts.isExportDeclaration(statement)) return exportMarks(statement, isErased);
  if (ts.isExportAssignment(statement)) {
    return !statement.isExportEquals && isErased(statement) ? defaultExportMarks(statement) : [];
  }
  const isRequire =
    ts.isImportEqualsDeclaration(statement) &&
    ts.isExternalModuleReference(statement.moduleReference);
  if (!isRequire || statement.isTypeOnly || statement.modifiers) return [];
  return isErased(statement) ? [insertBefore(statement.name, "type ")] : [];
}

function importMarks(statement: ts.ImportDeclaration, isErased: IsErased): Edit[] {
  const clause = statement.importClause;
  if (
    !clause ||
    (clause.getFirstToken()?.kind !== ts.SyntaxKind.Identifier &&
      /^(?:type|defer)\b/.test(clause.getText()))
  )
    return [];
  const { name, namedBindings } = clause;
  const isDefaultErased = name !== undefined && isErased(clause);
  const wholly = (first: ts.Node): Edit[] => [
    insertBefore(first, "type "),
    ...attributeRemoval(statement),
  ];
  if (!namedBindings) return isDefaultErased ? wholly(clause) : [];

  const isNamespace = ts.isNamespaceImport(namedBindings);
  const specifiers = isNamespace ? [] : namedBindings.elements;
  const isRestErased = isNamespace ? isErased(namedBindings) : allErased(specifiers, isErased);
  const staysWhole = name && !isDefaultErased && !(isNamespace && isRestErased);
  if (staysWhole) return inlineMarks(specifiers, isErased);

  const rest = isRestErased
    ? [...wholly(namedBindings), ...inlineRemovals(specifiers)]
    : inlineMarks(specifiers, isErased);
  return name ? [...splitOffDefault(statement, clause, isDefaultErased), ...rest] : rest;
}

/** `import type` takes a default or named imports, but not both. */
function splitOffDefault(
  statement: ts.ImportDeclaration,
  clause: ts.ImportClause,
  isType: boolean,
): Edit[] {
  const file = statement.getSourceFile();
  const { eol, semicolon } = styleOf(file);
  const attributes = !isType && statement.attributes ? ` ${statement.attributes.getText()}` : "";
  const ending = ` from ${statement.moduleSpecifier.getText()}${attributes}${semicolon}${eol}import`;
  const commas = clause.getChildren().filter(({ kind }) => kind === ts.SyntaxKind.CommaToken);
  return [
    ...(isType ? [insertBefore(clause, "type ")] : []),
    ...commas.map((comma) => replace(comma, file.text[comma.end] === " " ? ending : `${ending} `)),
  ];
}

function exportMarks(statement: ts.ExportDeclaration, isErased: IsErased): Edit[] {
  const { exportClause: clause, isTypeOnly, moduleSpecifier } = statement;
  if (isTypeOnly || !clause || !ts.isNamedExports(clause)) return [];
  const { elements } = clause;
  // Without a module to load, `export {}` and `export { type A }` do nothing as they stand.
  if (!moduleSpecifier && elements.every((each) => each.isTypeOnly)) return [];
  if (!allErased(elements, isErased)) return inlineMarks(elements, isErased);
  return [
    insertBefore(clause, "type "),
    ...inlineRemovals(elements),
    ...attributeRemoval(statement),
  ];
}

function defaultExportMarks(statement: ts.ExportAssignment): Edit[] {
  const { expression } = statement;
  const { bracePadding } = styleOf(statement.getSourceFile());
  const keywords = statement
    .getChildren()
    .filter(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword);
  return [
    ...keywords.map((keyword) => replace(keyword, "type")),
    replace(expression, `{${bracePadding}${expression.getText()} as default${bracePadding}}`),
  ];
}

function allErased(specifiers: readonly Specifier[], isErased: IsErased): boolean {
  return specifiers.every((each) => each.isTypeOnly || isErased(each));
}

function inlineMarks(specifiers: readonly Specifier[], isErased: IsErased): Edit[] {
  return specifiers
    .filter((each) => !each.isTypeOnly && isErased(each))
    .map((each) => insertBefore(each, "type "));
}

/** `import { type A } from "a"` still loads the module under the flag; `import type` does not. */
function inlineRemovals(specifiers: readonly Specifier[]): Edit[] {
  return specifiers
    .filter((each) => each.isTypeOnly)
    .map((each) => {
      const start = each.getStart();
      return { start, end: start + (/^type\s*/.exec(each.getText())?.[0].length ?? 0), text: "" };
    });
}

/** A type-only import may not say `with { type: "json" }`. */
function attributeRemoval({ attributes }: ts.ImportDeclaration | ts.ExportDeclaration): Edit[] {
  return attributes ? [{ start: attributes.pos, end: attributes.end, text: "" }] : [];
}
