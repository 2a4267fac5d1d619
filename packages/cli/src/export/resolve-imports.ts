import { nodesOfKind } from "@typerung/analysis/syntax";
import ts from "typescript";

/** A declaration file cannot run, so the JavaScript beside it must be found instead. */
const host: ts.ModuleResolutionHost = {
  ...ts.sys,
  fileExists: (path) => !/\.d\.[cm]?ts$/.test(path) && ts.sys.fileExists(path),
};

/**
 * The source, with each import of the project's own files pointed at the file that the compiler
 * would check. That follows `paths`, `baseUrl` and `rootDirs`, and reads `./a.js` as a.ts even
 * where a stale a.js lies beside it. Packages are left to Node.js's rules.
 */
export function resolveImports(path: string, source: string, options: ts.CompilerOptions): string {
  const lenient: ts.CompilerOptions = {
    ...options,
    allowJs: true,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    resolveJsonModule: true,
    customConditions: ["node", ...(options.customConditions ?? [])],
    traceResolution: false,
  };
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  const strings = nodesOfKind<ts.StringLiteral>(file, ts.SyntaxKind.StringLiteral);
  return strings.filter(isSpecifier).reduceRight((text, specifier) => {
    const { resolvedModule } = ts.resolveModuleName(specifier.text, path, lenient, host);
    if (!resolvedModule || resolvedModule.isExternalLibraryImport) return text;
    const resolved = JSON.stringify(resolvedModule.resolvedFileName);
    return text.slice(0, specifier.getStart()) + resolved + text.slice(specifier.end);
  }, source);
}

function isSpecifier({ parent }: ts.StringLiteral): boolean {
  if (!ts.isCallExpression(parent)) {
    return (
      ts.isImportDeclaration(parent) ||
      ts.isExportDeclaration(parent) ||
      ts.isExternalModuleReference(parent)
    );
  }
  const callee = parent.expression;
  return (
    callee.kind === ts.SyntaxKind.ImportKeyword ||
    (ts.isIdentifier(callee) && callee.text === "require")
  );
}
