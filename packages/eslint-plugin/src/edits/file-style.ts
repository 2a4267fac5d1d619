import { cachedPer, groupBy } from "@typerung/analysis/base";
import { handWrittenFiles } from "@typerung/analysis/project";
import { nodesOfKind } from "@typerung/analysis/syntax";
import ts from "typescript";
import { indentationAt, spansLines } from "./lines.ts";

/** How the author writes this file. New code follows it. */
export interface FileStyle {
  readonly eol: "\n" | "\r\n";
  /** One level of indentation. */
  readonly indent: string;
  readonly quote: '"' | "'";
  readonly semicolon: ";" | "";
  /** What follows the last member of an object that spans lines. */
  readonly trailingComma: "," | "";
  /** What stands inside the braces of `{ a }`. */
  readonly bracePadding: " " | "";
  /** The line length past which to wrap. */
  readonly width: number;
}

export const styleOf = cachedPer((file: ts.SourceFile): FileStyle => ({
  eol: /^[^\n]*\r\n/.test(file.text) ? "\r\n" : "\n",
  indent: commonest(indentSteps(file)) ?? "  ",
  quote: commonest(quotes(file)) ?? '"',
  semicolon: commonest(statementEnds(file)) ?? ";",
  trailingComma: commonest(objectEnds(file)) ?? ",",
  bracePadding: commonest(bracePaddings(file)) ?? " ",
  width: widthOf(file),
}));

/** A file's style, with the project's quotes where the file has no string to learn from. */
export function styleIn(program: ts.Program, file: ts.SourceFile): FileStyle {
  const style = styleOf(file);
  return quotes(file).length > 0 ? style : { ...style, quote: projectQuote(program) };
}

const FILES_SAMPLED = 50;

const projectQuote = cachedPer((program: ts.Program): FileStyle["quote"] => {
  const sample = handWrittenFiles(program).slice(-FILES_SAMPLED);
  return commonest(sample.flatMap(quotes)) ?? '"';
});

export function commonest<Value extends string>(values: readonly Value[]): Value | undefined {
  const groups = [...groupBy(values, (value) => value).values()];
  return groups.sort((a, b) => b.length - a.length)[0]?.[0];
}

function nodesOfKinds(file: ts.SourceFile, ...kinds: ts.SyntaxKind[]): ts.Node[] {
  return kinds.flatMap((kind) => nodesOfKind(file, kind));
}

function indentSteps(file: ts.SourceFile): string[] {
  const { Block, ClassDeclaration, InterfaceDeclaration, ObjectLiteralExpression, TypeLiteral } =
    ts.SyntaxKind;
  return nodesOfKinds(
    file,
    Block,
    ClassDeclaration,
    InterfaceDeclaration,
    ObjectLiteralExpression,
    TypeLiteral,
  ).flatMap((node) => {
    let last: ts.Node | undefined;
    ts.forEachChild(node, (child) => void (last = child));
    const inner = last ? indentationAt(file, last.getStart()) : "";
    return inner.slice(indentationAt(file, node.end - 1).length) || [];
  });
}

function quotes(file: ts.SourceFile): FileStyle["quote"][] {
  return nodesOfKinds(file, ts.SyntaxKind.StringLiteral)
    .filter((literal) => !ts.isJsxAttribute(literal.parent))
    .map((literal) => (file.text[literal.end - 1] === "'" ? "'" : '"'));
}

function statementEnds(file: ts.SourceFile): FileStyle["semicolon"][] {
  return nodesOfKinds(
    file,
    ts.SyntaxKind.ExpressionStatement,
    ts.SyntaxKind.ImportDeclaration,
    ts.SyntaxKind.PropertySignature,
    ts.SyntaxKind.ReturnStatement,
    ts.SyntaxKind.TypeAliasDeclaration,
    ts.SyntaxKind.VariableStatement,
  )
    .filter((node) => !ts.isPropertySignature(node) || spansLines(file, node.end, node.parent.end))
    .map((node) => (/[;,]/.test(file.text.charAt(node.end - 1)) ? ";" : ""));
}

function objectEnds(file: ts.SourceFile): FileStyle["trailingComma"][] {
  return nodesOfKind<ts.ObjectLiteralExpression>(file, ts.SyntaxKind.ObjectLiteralExpression)
    .filter(({ properties, end }) => properties.length > 0 && spansLines(file, properties.end, end))
    .map(({ properties }) => (properties.hasTrailingComma ? "," : ""));
}

function bracePaddings(file: ts.SourceFile): FileStyle["bracePadding"][] {
  return nodesOfKinds(
    file,
    ts.SyntaxKind.NamedImports,
    ts.SyntaxKind.ObjectBindingPattern,
    ts.SyntaxKind.ObjectLiteralExpression,
    ts.SyntaxKind.TypeLiteral,
  )
    .map((node) => file.text.charAt(node.getStart() + 1))
    .filter((afterBrace) => !"}\r\n".includes(afterBrace))
    .map((afterBrace) => (afterBrace === " " ? " " : ""));
}

/** Formatters do not break comments and strings, so lines that hold them tell nothing. */
function widthOf(file: ts.SourceFile): number {
  const longest = file.text
    .split(/\r?\n/)
    .filter((line) => !/["'`]|\/[/*]|^\s*\*/.test(line))
    .reduce((most, line) => Math.max(most, line.length), 0);
  return [80, 100].find((width) => longest <= width) ?? 120;
}
