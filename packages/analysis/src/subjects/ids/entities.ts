import ts from "typescript";
import { cachedPer } from "../../base/index.ts";
import { isGeneratedFile, servesTests, workspaceFiles } from "../../project/index.ts";
import { withoutParentheses } from "../../syntax/index.ts";
import {
  GENERAL_NOUNS,
  ID_SORTS,
  ISSUERS,
  SHAPES,
  singularOf,
  singularWords,
  wordsOf,
} from "../../words/index.ts";

/** What a table, a schema or a type describes: "order item" for `orderItems` and `zOrderItemSchema`. */
export function entityOf(name: string): string[] {
  const words = wordsOf(name.replace(/^[A-Za-z](?=[A-Z][a-z])/, ""));
  while (words.length > 1 && SHAPES.has(words.at(-1) ?? "")) words.pop();
  return singularWords(words);
}

/**
 * The words of the ID that a longer name only qualifies. A `coverImageId` is an image's ID in a project
 * that has images, and no cover images.
 */
export function unqualified(program: ts.Program, words: readonly string[]): string[] | undefined {
  const noun = words.slice(0, -1);
  if (noun.length < 2 || GENERAL_NOUNS.has(noun.at(-1) ?? "")) return undefined;
  const { entities, phrases } = thingsIn(program);
  for (const at of noun.keys()) {
    const ending = noun.slice(at).join(" ");
    if (at > 0 && entities.has(ending)) return words.slice(at);
    const first = noun[at] ?? "";
    if (phrases.has(ending) || ISSUERS.has(first) || ID_SORTS.has(first)) return undefined;
  }
  return undefined;
}

/** Whether the project has a type, a table or a schema for what an ID's words name. */
export function hasEntity(program: ts.Program, words: readonly string[]): boolean {
  return thingsIn(program).entities.has(words.slice(0, -1).join(" "));
}

/** Whether a generator wrote a type for what an ID's words name, as it does for each model of a database. */
export function hasModel(program: ts.Program, words: readonly string[]): boolean {
  return models(program).has(words.slice(0, -1).join(" "));
}

const models = cachedPer(
  (program: ts.Program): ReadonlySet<string> =>
    new Set(
      workspaceFiles(program)
        .filter((file) => isGeneratedFile(program, file))
        .flatMap(thingNames)
        .map((name) => entityOf(name).join(" ")),
    ),
);

interface Things {
  readonly entities: ReadonlySet<string>;
  /** Each run of words in a thing's name, since `CreateOrderItemInput` shows that order items exist. */
  readonly phrases: ReadonlySet<string>;
}

const thingsIn = cachedPer((program: ts.Program): Things => {
  const names = workspaceFiles(program)
    .filter((file) => !servesTests(program, file))
    .flatMap(thingNames);
  const phrases = names.flatMap((name) => {
    const words = wordsOf(name).map(singularOf);
    return words.flatMap((_, from) =>
      words.slice(from + 1).map((_, more) => words.slice(from, from + more + 2).join(" ")),
    );
  });
  return {
    entities: new Set(names.map((name) => entityOf(name).join(" "))),
    phrases: new Set(phrases),
  };
});

/** A file's types and classes, and the constants that may be tables or schemas. */
const thingNames = cachedPer((file: ts.SourceFile): string[] =>
  file.statements.flatMap((statement) => {
    if (ts.isVariableStatement(statement)) {
      return statement.declarationList.declarations.flatMap(({ name, initializer }) =>
        ts.isIdentifier(name) && initializer && ts.isCallExpression(withoutParentheses(initializer))
          ? name.text
          : [],
      );
    }
    const isType =
      ts.isTypeAliasDeclaration(statement) ||
      ts.isInterfaceDeclaration(statement) ||
      ts.isClassDeclaration(statement);
    return (isType && statement.name?.text) || [];
  }),
);
