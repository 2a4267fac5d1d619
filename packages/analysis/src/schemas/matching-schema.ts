import ts from "typescript";
import { cachedPer, cachedWithin } from "../cache.ts";
import { projectFiles } from "../project/files.ts";
import {
  exportedNamesBySubject,
  type Schema,
  schemaNamed,
  schemaNamesIn,
  subjectOf,
} from "./declared-schemas.ts";
import { mayHaveSchemas } from "./schema-types.ts";
import { typesOf } from "./twins.ts";

/**
 * A schema whose output can stand for a type. It looks at the schema that the type is derived from,
 * at those of its name in the project, and then at all that the file has.
 */
export function matchingSchema(
  program: ts.Program,
  file: ts.SourceFile,
  type: ts.Type,
): Schema | undefined {
  if (!mayHaveSchemas(program)) return undefined;
  const checker = program.getTypeChecker();
  const fits = ({ output }: Schema): boolean =>
    !(output.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never)) &&
    checker.isTypeAssignableTo(output, type);
  const fieldsOf = (each: ts.Type): string =>
    each
      .getProperties()
      .map(({ name }) => name)
      .sort()
      .join();
  const isSame = (schema: Schema): boolean =>
    schema.output === type ||
    (fieldsOf(schema.output) === fieldsOf(type) && checker.isTypeAssignableTo(type, schema.output));

  const subject = subjectOf((type.aliasSymbol ?? type.getSymbol())?.name ?? "");
  const related = (exportedNamesBySubject(program).get(subject) ?? []).flatMap(
    (name) => schemaNamed(checker, name) ?? [],
  );
  const near = schemasIn(checker, file);
  const isNamed = ({ declaration }: Schema): boolean =>
    subjectOf(declaration.name.text) === subject;
  const isStructured =
    !!(type.flags & ts.TypeFlags.StructuredType) && !(type.flags & ts.TypeFlags.Boolean);
  return (
    derivedSchemas(program).get(type) ??
    [...near.filter(isNamed), ...related].find(fits) ??
    (isStructured ? near.find((each) => isSame(each) && fits(each)) : undefined)
  );
}

/** The schemas that the project's aliases, such as `z.infer<typeof schema>`, take their types from. */
const derivedSchemas = cachedPer((program: ts.Program): Map<ts.Type, Schema> => {
  const checker = program.getTypeChecker();
  const found = new Map<ts.Type, Schema>();
  for (const alias of projectFiles(program).flatMap(typesOf).filter(ts.isTypeAliasDeclaration)) {
    const query =
      (ts.isTypeReferenceNode(alias.type) && alias.type.typeArguments?.[0]) || alias.type;
    if (!ts.isTypeQueryNode(query)) continue;
    const name = ts.isIdentifier(query.exprName) ? query.exprName : query.exprName.left;
    const schema = ts.isIdentifier(name) ? schemaNamed(checker, name) : undefined;
    // A schema of strings is no match for every `string`.
    const isStructured = !!schema && (schema.output.flags & ts.TypeFlags.StructuredType) !== 0;
    if (isStructured && !found.has(schema.output)) found.set(schema.output, schema);
  }
  return found;
});

const schemasIn = cachedWithin((checker: ts.TypeChecker, file: ts.SourceFile): Schema[] =>
  schemaNamesIn(file).flatMap((name) => schemaNamed(checker, name) ?? []),
);
