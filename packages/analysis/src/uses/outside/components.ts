import ts from "typescript";
import { cachedPer, cachedWithin } from "../../base/index.ts";
import { LIBRARIES } from "../../libraries/index.ts";
import {
  type Component,
  componentAt,
  componentsOf,
  isComponentFile,
  isProjectFile,
  keptAcrossComponents,
  projectFiles,
} from "../../project/index.ts";
import { nodesOfKind } from "../../syntax/index.ts";
import { declarationsOf, exportsOf, surfaceOf } from "./surface.ts";

/** Most default imports are of these, and a failed resolution is the slowest. */
const ASSET = /\.(?:vue|astro|s?css|svg|png|jpe?g|webp)$|(?:^|\/)[A-Z]\w*\.svelte$/;

/**
 * Whether the declaration's type may reach code that the framework checks and TypeScript does not:
 * a Vue, Svelte or Astro file, or an Angular template. Its uses there are unknown.
 */
export function isSeenByComponents(program: ts.Program, declaration: ts.Node): boolean {
  const file = declaration.getSourceFile();
  const seen = isComponentFile(file) ? seenInComponent(program, file) : seenInModules(program);
  return seen.has(declaration);
}

/** Whether the project has such code at all. */
export function hasComponents(program: ts.Program): boolean {
  return (
    componentsOf(program).length > 0 ||
    projectFiles(program).some((file) =>
      LIBRARIES.some(({ seenByTemplates }) => seenByTemplates?.(file)),
    )
  );
}

const seenInModules = keptAcrossComponents((program, modules): ReadonlySet<ts.Node> => {
  const components = componentsOf(program);
  const roots = [
    ...(components.length > 0 ? usedBy(program, components) : []),
    ...modules
      .filter((file) => isProjectFile(program, file))
      .flatMap((file) => LIBRARIES.flatMap(({ seenByTemplates }) => seenByTemplates?.(file) ?? [])),
  ];
  return surfaceOf(program, roots, { has: (node) => isComponentFile(node.getSourceFile()) });
}, componentsOf);

const seenInComponent = cachedWithin(
  (program: ts.Program, file: ts.SourceFile): ReadonlySet<ts.Node> =>
    surfaceOf(program, usedByOwnMarkup(program.getTypeChecker(), file), {
      has: (node) => node.getSourceFile() !== file,
    }),
);

/** Names are matched, and not imports, since Nuxt and others import a name wherever it is used. */
function usedBy(program: ts.Program, components: readonly Component[]): ts.Node[] {
  const checker = program.getTypeChecker();
  const words = wordsOf(components);
  const named = projectFiles(program).flatMap((file): readonly ts.Node[] => {
    if (isComponentFile(file)) return [];
    if (LIBRARIES.some(({ componentModules }) => componentModules?.test(file.fileName)))
      return [file];
    const module = checker.getSymbolAtLocation(file);
    const exported = module ? checker.getExportsOfModule(module) : [];
    return [
      ...exported
        .filter(({ name }) => name !== "default" && words.has(name))
        .flatMap((symbol) => declarationsOf(checker, symbol)),
      ...file.statements.filter(
        (node) => ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name),
      ),
    ];
  });
  const { Value, Type, Namespace } = ts.SymbolFlags;
  const globals = [...words].flatMap((word) =>
    declarationsOf(checker, checker.resolveName(word, undefined, Value | Type | Namespace, false)),
  );
  return [...named, ...globals, ...importedUnnamed(program, components)];
}

const wordsOf = cachedPer(
  (components: readonly Component[]) => new Set(components.flatMap(({ words }) => [...words])),
);

function importedUnnamed(program: ts.Program, components: readonly Component[]): ts.Node[] {
  const checker = program.getTypeChecker();
  const options = program.getCompilerOptions();
  const cache = ts.createModuleResolutionCache(program.getCurrentDirectory(), String, options);
  return components.flatMap(({ path, imports }) =>
    imports.flatMap(({ specifier, takes }) => {
      if (ASSET.test(specifier)) return [];
      const target = ts.resolveModuleName(specifier, path, options, ts.sys, cache).resolvedModule;
      const file = target && program.getSourceFile(target.resolvedFileName);
      if (!file || takes === "all") return file ?? [];
      const module = checker.getSymbolAtLocation(file);
      return declarationsOf(
        checker,
        module && checker.tryGetMemberInModuleExports("default", module),
      );
    }),
  );
}

/** A component that is not on disk yet could use anything. */
function usedByOwnMarkup(checker: ts.TypeChecker, file: ts.SourceFile): readonly ts.Node[] {
  const component = componentAt(file.fileName);
  if (!component) return file.statements;
  const { Value, Type } = ts.SymbolFlags;
  const macros = nodesOfKind<ts.CallExpression>(file, ts.SyntaxKind.CallExpression)
    .filter(
      ({ expression }) =>
        ts.isIdentifier(expression) &&
        LIBRARIES.some(({ componentMacros }) => componentMacros?.test(expression.text)),
    )
    .flatMap((call) => [call, call.parent]);
  // Vue's parser puts `<script setup>` in a block when the file has another script.
  const scope = file.statements.findLast(ts.isBlock) ?? file;
  const named = [...component.wordsInMarkup, "Props", "$$Props"].flatMap((word) =>
    declarationsOf(checker, checker.resolveName(word, scope, Value | Type, false)),
  );
  return [...exportsOf(checker, file), ...macros, ...named];
}
