import ts from "typescript";
import type { ScriptBlock } from "../../project/index.ts";

/** The scripts of a Vue or Svelte file, parsed as they are written. */
export interface Scripts {
  readonly file: ts.SourceFile;
  readonly blocks: readonly ScriptBlock[];
  readonly markup: string;
}

/** A change to a script that adds and removes no line. */
export interface Splice extends ts.TextRange {
  readonly text: string;
}

/** What makes a component's scripts mean to TypeScript what they mean to their framework. */
export interface ComponentTyping {
  readonly splices: readonly Splice[];
  /** Statements to put after the scripts. */
  readonly epilogue: readonly string[];
  /** Whether a compiler error at a node of the written scripts is no error to the framework. */
  readonly excuses: (code: number, node: ts.Node) => boolean;
}

/** "Cannot find name", in its wordings. */
export const UNKNOWN_NAME: ReadonlySet<number> = new Set([2304, 2552, 2581, 2592]);

export function around(node: ts.Node, before: string, after: string): Splice[] {
  return [inserted(node.getStart(), before), inserted(node.end, after)];
}

export function inserted(pos: number, text: string): Splice {
  return { pos, end: pos, text };
}

/** An alias for each type parameter in a script's attribute. Code that holds for all holds for these. */
export function genericsIn({ blocks }: Scripts, attribute: string): string[] {
  return blocks.flatMap(({ attributes }) => {
    const written = attributes.get(attribute);
    if (!written) return [];
    const file = ts.createSourceFile("g.ts", `function g<${written}>() {}`, ts.ScriptTarget.Latest);
    const { typeParameters = [] } = file.statements.find(ts.isFunctionDeclaration) ?? {};
    return typeParameters.map(
      ({ name, constraint }) => `type ${name.text} = ${constraint?.getText(file) ?? "any"};`,
    );
  });
}

/** The names that top-level statements declare. */
export function namesDeclaredBy(statements: readonly ts.Statement[]): Set<string> {
  return new Set(statements.flatMap(namesOf));
}

function namesOf(node: ts.Node | undefined): string[] {
  if (!node) return [];
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(namesOf);
  if (ts.isImportDeclaration(node)) {
    return [node.importClause?.name, node.importClause?.namedBindings].flatMap(namesOf);
  }
  if (ts.isNamedImports(node) || ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node))
    return [...node.elements].flatMap(namesOf);
  return namesOf((node as ts.NamedDeclaration).name);
}
