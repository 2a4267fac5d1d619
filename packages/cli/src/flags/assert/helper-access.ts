import { isJavaScript } from "@typerung/analysis/project";
import { isHelper } from "@typerung/analysis/subjects/missing-elements";
import { resolveAlias } from "@typerung/analysis/types";
import { styleIn } from "@typerung/plugin/edits/file-style";
import { nameSupply } from "@typerung/plugin/edits/fresh-name";
import { firstAfterImports, insertAbove } from "@typerung/plugin/edits/insert-declaration";
import { insertImport } from "@typerung/plugin/edits/insert-import";
import ts from "typescript";
import { type FileEdit, inFile } from "../../migration/change.ts";
import type { PlanContext } from "../../migration/planner.ts";
import { canImport, helperModuleOf } from "./helper-module.ts";
import { HELPER_NAMES, helperLines } from "./helper-text.ts";

/** What the helper is called at some place, and the edits that bring it there. */
export interface HelperAccess {
  readonly name: string;
  readonly edits: readonly FileEdit[];
}

/** Brings the helper to each file once: by an import, or as a copy where the file can have none. */
export function helperSupply(context: PlanContext): (place: ts.Node) => HelperAccess {
  const { program, checker } = context;
  const module = helperModuleOf(context);
  const brought = new Map<ts.SourceFile, HelperAccess>();
  // Scripts share one scope, and none can count on another being loaded.
  const globals = new Set<string>();

  const bring = (file: ts.SourceFile): HelperAccess => {
    const freshName = nameSupply(checker, file);
    if (module && canImport(program, file, module.path)) {
      const name = freshName(module.name, ...HELPER_NAMES);
      const names = [name === module.name ? name : `${module.name} as ${name}`];
      const edit = insertImport(program, file, { target: module.path, names, asValues: true });
      return { name, edits: [...inFile(file, [edit]), ...module.edits] };
    }
    let name = freshName(...HELPER_NAMES);
    if (!ts.isExternalModule(file)) {
      while (globals.has(name)) name = freshName(...HELPER_NAMES);
      globals.add(name);
    }
    const lines = helperLines(`function ${name}`, styleIn(program, file), isJavaScript(file));
    return { name, edits: inFile(file, [insertAbove(firstAfterImports(file) ?? file, lines)]) };
  };

  return (place) => {
    const file = place.getSourceFile();
    const known = helperNamesIn(checker, file).find(
      (name) =>
        checker.resolveName(name.text, place, ts.SymbolFlags.Value, false)?.declarations?.[0] ===
        name.parent,
    );
    if (known) return { name: known.text, edits: [] };
    const access = brought.get(file) ?? bring(file);
    brought.set(file, access);
    return access;
  };
}

/** The names under which a file declares or imports the helper. */
export function helperNamesIn(checker: ts.TypeChecker, file: ts.SourceFile): ts.Identifier[] {
  return file.statements.flatMap((statement) => {
    if (isHelper(statement)) return statement.name;
    const bindings = ts.isImportDeclaration(statement) && statement.importClause?.namedBindings;
    if (!bindings || !ts.isNamedImports(bindings)) return [];
    return bindings.elements.flatMap((element) => {
      const symbol = checker.getSymbolAtLocation(element.name);
      const declaration = symbol && resolveAlias(checker, symbol).valueDeclaration;
      const isValue = !ts.isTypeOnlyImportDeclaration(element);
      return declaration && isValue && isHelper(declaration) ? element.name : [];
    });
  });
}
