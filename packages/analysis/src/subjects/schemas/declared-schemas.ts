import ts from "typescript";
import { cachedPer, groupBy } from "../../base/index.ts";
import { type SchemaType, schemaTypeOf } from "../../libraries/index.ts";
import { isComponentFile, projectFiles } from "../../project/index.ts";
import {
  type Constant,
  constantsOf,
  hasExportKeyword,
  importBindingsOf,
} from "../../syntax/index.ts";
import { resolveAlias } from "../../types/index.ts";
import { wordsOf } from "../../words/index.ts";

export interface Schema extends SchemaType {
  readonly declaration: Constant;
}

/** The names at the top of a file that could be schemas: imports, and constants made by a call. */
export const schemaNamesIn = cachedPer((file: ts.SourceFile): readonly ts.Identifier[] => [
  ...constantsOf(file)
    .filter(({ initializer }) => !initializer || mayBuildSchema(initializer))
    .map(({ name }) => name),
  ...importBindingsOf(file),
]);

function mayBuildSchema(value: ts.Expression): boolean {
  if (ts.isSatisfiesExpression(value) || ts.isAsExpression(value)) {
    return mayBuildSchema(value.expression);
  }
  return (
    ts.isCallExpression(value) || ts.isPropertyAccessExpression(value) || ts.isIdentifier(value)
  );
}

/** The schema that a name declares or imports. */
export function schemaNamed(checker: ts.TypeChecker, name: ts.Identifier): Schema | undefined {
  const symbol = checker.getSymbolAtLocation(name);
  const resolved = symbol && resolveAlias(checker, symbol);
  const declaration = resolved?.valueDeclaration;
  if (!resolved || !declaration || !isConstant(declaration)) return undefined;
  const type = schemaTypeOf(checker, checker.getTypeOfSymbol(resolved));
  return type && { ...type, declaration };
}

function isConstant(node: ts.Node): node is Constant {
  return (
    ts.isVariableDeclaration(node) &&
    ts.isIdentifier(node.name) &&
    (node.parent.flags & ts.NodeFlags.Const) !== 0 &&
    ts.isSourceFile(node.parent.parent.parent)
  );
}

/** The words of a name, in lower case, without those that only say "schema" or "type". */
export function subjectWords(name: string): string[] {
  const words = wordsOf(name);
  if (words.length > 1 && /^[itvz]$/.test(words[0] ?? "")) words.shift();
  // `Event` and `EventType` are two things, but `UserSchemaType` is the type of `UserSchema`.
  if (words.length > 2 && words.at(-1) === "type" && words.at(-2) === "schema") words.pop();
  if (words.length > 1 && /^(?:schema|validator|parser|codec|z|t)$/.test(words.at(-1) ?? "")) {
    words.pop();
  }
  return words;
}

/** What a name is about: `User`, `IUser`, `userSchema` and `USER_SCHEMA` all give "user". */
export function subjectOf(name: string): string {
  return subjectWords(name).join("");
}

/** A file's possible schemas, by subject. */
export const schemaNamesBySubject = cachedPer((file: ts.SourceFile) =>
  groupBy(schemaNamesIn(file), ({ text }) => subjectOf(text)),
);

/** The project's exported constants that could be schemas, by subject. */
export const exportedNamesBySubject = cachedPer((program: ts.Program) =>
  groupBy(
    projectFiles(program)
      .filter((file) => !isComponentFile(file))
      .flatMap(schemaNamesIn)
      .filter(({ parent }) => ts.isVariableDeclaration(parent) && hasExportKeyword(parent)),
    ({ text }) => subjectOf(text),
  ),
);

/** The fields that a schema's own text lists: the first object literal of its chain of calls. */
export function fieldsLiteralOf({
  initializer,
}: ts.VariableDeclaration): ts.ObjectLiteralExpression | undefined {
  let found: ts.ObjectLiteralExpression | undefined;
  for (let step = initializer; step;) {
    if (ts.isCallExpression(step)) {
      const [first] = step.arguments;
      if (first && ts.isObjectLiteralExpression(first)) found = first;
    } else if (!ts.isPropertyAccessExpression(step) && !ts.isSatisfiesExpression(step)) {
      break;
    }
    step = step.expression;
  }
  return found;
}
