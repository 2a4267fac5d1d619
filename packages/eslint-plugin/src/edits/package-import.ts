import { valueImportsOf } from "@typerung/analysis/project";
import ts from "typescript";
import { type Edit, insertAfter } from "./edit.ts";
import { styleOf } from "./file-style.ts";
import { isFreeName } from "./fresh-name.ts";
import { importPackage } from "./library-member.ts";
import { isVisibleAt, type Reached } from "./reach-constant.ts";

/** Reaches a package's export through the file's own import of it, or else through a new one. */
export function packageExport(
  checker: ts.TypeChecker,
  place: ts.Node,
  specifier: string,
  name: string,
): Reached | undefined {
  const file = place.getSourceFile();
  const bindings = valueImportsOf(file, specifier).flatMap(
    ({ namedBindings }) => namedBindings ?? [],
  );
  const named = bindings.filter(ts.isNamedImports).flatMap(({ elements }) => elements);

  const own = named.find(
    (item) => (item.propertyName ?? item.name).text === name && !item.isTypeOnly,
  );
  if (own && isVisibleAt(checker, place, own.name)) return { text: own.name.text, imports: [] };
  const whole = bindings.find(ts.isNamespaceImport);
  if (whole && isVisibleAt(checker, place, whole.name))
    return { text: `${whole.name.text}.${name}`, imports: [] };
  if (!isFreeName(checker, file, name)) return undefined;
  const last = named.at(-1);
  const edit = last ? insertAfter(last, `, ${name}`) : newImport(file, specifier, name);
  return edit && { text: name, imports: [edit] };
}

function newImport(file: ts.SourceFile, specifier: string, name: string): Edit | undefined {
  // An import would turn a script into a module, and may not be allowed beside `import x = require`.
  const isCommonJs = file.statements.some(
    (node) =>
      ts.isImportEqualsDeclaration(node) || (ts.isExportAssignment(node) && node.isExportEquals),
  );
  if (!ts.isExternalModule(file) || isCommonJs) return undefined;
  return importPackage(file, ["{", name, "}"].join(styleOf(file).bracePadding), specifier);
}
