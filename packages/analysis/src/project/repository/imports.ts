import ts from "typescript";
import { walk } from "../../syntax/index.ts";
import { hasScriptBlocks, scriptBlocksOf, scriptsIn } from "../component-scripts.ts";
import { parseWithinLimits } from "../file-limits.ts";

/** What a file takes from a module. */
export interface Import {
  readonly specifier: string;
  /** The exports by name, `all` of them, or those that are `passed on` by `export *`. */
  readonly takes: readonly string[] | "all" | "passed on";
}

/** Reads the imports of a TypeScript file, or of a component's scripts, if it is within the limits. */
export function importsIn(path: string, text: string): Import[] | undefined {
  const scripts = hasScriptBlocks(path) ? scriptsIn(text, scriptBlocksOf(path, text)) : text;
  const file = parseWithinLimits(path, scripts, ts.ScriptTarget.Latest);
  if (typeof file === "string") return undefined;
  const imports: Import[] = [];
  const add = (specifier: ts.Node | undefined, takes: Import["takes"]): void => {
    if (specifier && ts.isStringLiteralLike(specifier))
      imports.push({ specifier: specifier.text, takes });
  };
  walk(file, (node) => {
    if (ts.isImportDeclaration(node)) {
      const { name, namedBindings } = node.importClause ?? {};
      if (name) add(node.moduleSpecifier, ["default"]);
      if (namedBindings) add(node.moduleSpecifier, namesOf(namedBindings));
    } else if (ts.isExportDeclaration(node)) {
      add(node.moduleSpecifier, node.exportClause ? namesOf(node.exportClause) : "passed on");
    } else if (ts.isExternalModuleReference(node)) add(node.expression, "all");
    else if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
      add(node.argument.literal, "all");
    } else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      add(node.arguments[0], "all");
    }
  });
  return imports;
}

function namesOf(bindings: ts.NamedImportBindings | ts.NamedExportBindings): Import["takes"] {
  if (!("elements" in bindings)) return "all";
  return bindings.elements.map(({ propertyName, name }) => (propertyName ?? name).text);
}
