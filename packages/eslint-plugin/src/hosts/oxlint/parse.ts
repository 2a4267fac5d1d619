import ts from "typescript";

const registry = ts.createDocumentRegistry();

/** The latest tree of each file, while a program holds it. */
const trees = new Map<string, WeakRef<ts.SourceFile>>();

/** Parses each text once for all projects, which share most of their files. */
export function parse(
  path: string,
  text: string,
  language: ts.ScriptTarget | ts.CreateSourceFileOptions,
  options: ts.CompilerOptions,
): ts.SourceFile {
  // No option changes how a dependency's declarations parse.
  const isShared = /\/node_modules\/.*\.d\.[cm]?ts$/.test(path);
  const settings = isShared ? "" : registry.getKeyForCompilationSettings(options);
  const format = typeof language === "object" ? language.impliedNodeFormat : "";
  const key = `${path}\n${settings}\n${format}`;
  const known = trees.get(key)?.deref();
  if (known?.text === text) return known;
  const file = ts.createSourceFile(path, text, language, true);
  trees.set(key, new WeakRef(file));
  return file;
}
