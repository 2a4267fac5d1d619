import { nodesOfKind } from "@typerung/analysis/syntax";
import { type Edit, insertAt, replace } from "@typerung/plugin/edits/edit";
import ts from "typescript";
import type { Dice } from "./programs/dice.ts";

const { Block, CallExpression, Identifier, StringLiteral } = ts.SyntaxKind;

/** An edit such as a person makes between two lints. The result parses, and need not compile. */
export function someEdit(dice: Pick<Dice, "below" | "pick">, file: ts.SourceFile): Edit[] {
  const one = <Item>(items: readonly Item[]): Item[] => (items.length ? [dice.pick(items)] : []);
  const statements = nodesOfKind<ts.Block>(file, Block).flatMap((block) => [...block.statements]);
  const calls = nodesOfKind<ts.CallExpression>(file, CallExpression);
  const given = calls.flatMap((call) => [...call.arguments]);
  const variables = nodesOfKind<ts.Identifier>(file, Identifier).filter(
    (name) => /Id$/.test(name.text) && ts.isParameter(name.parent),
  );
  const values = [...given, ...variables, ...nodesOfKind(file, StringLiteral)];
  const add = (end: number, texts: readonly string[]): Edit[] =>
    texts.map((text) => insertAt(end, `\n${text};\n`));
  const textOf = (node: ts.Node): string => node.getText();
  const fresh = `added${dice.below(3)}`;
  const makers: (() => Edit[])[] = [
    () => one(statements).map((statement) => replace(statement, ";")),
    () =>
      one(statements).flatMap(({ end }) => add(end, one([...statements, ...calls]).map(textOf))),
    () => one(statements).flatMap((statement) => add(statement.end, [textOf(statement)])),
    () => one(statements).map((statement) => insertAt(statement.getStart(), "/* a note */\n")),
    () => one(given).flatMap((old) => one(values).map((value) => replace(old, textOf(value)))),
    () =>
      one(calls).flatMap(({ arguments: [first, second] }) =>
        first && second ? [replace(first, textOf(second)), replace(second, textOf(first))] : [],
      ),
    () => add(file.end, one(calls).map(textOf)),
    () => one(calls).flatMap((call) => add(file.end, [`const ${fresh} = ${textOf(call)}`])),
    () =>
      one(calls).flatMap((call) =>
        add(file.end, [
          `export function ${fresh}(userId: string, orderId: string) { ${textOf(call)}; }`,
        ]),
      ),
    () => one(file.statements.slice(-2)).map((statement) => replace(statement, "")),
  ];
  return dice.pick(makers)();
}
