import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { cachedPer, cachedWithin, groupBy } from "../../base/index.ts";
import { mayHaveSchemas } from "../../libraries/index.ts";
import { projectFiles } from "../../project/index.ts";
import { isRecordOrList } from "./data-shapes.ts";
import {
  exportedNamesBySubject,
  type Schema,
  schemaNamed,
  schemaNamesBySubject,
  schemaNamesIn,
  subjectOf,
} from "./declared-schemas.ts";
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

  const subject = subjectOf((type.aliasSymbol ?? type.getSymbol())?.name ?? "");
  const named = [schemaNamesBySubject(file), exportedNamesBySubject(program)]
    .flatMap((names) => names.get(subject) ?? [])
    .flatMap((name) => schemaNamed(checker, name) ?? []);
  if (!isDistinctive(checker, type)) return named.find(fits);
  return (
    derivedSchemas(program).get(type) ??
    named.find(fits) ??
    schemasByFields(checker, file)
      .get(fieldsOf(type))
      ?.find((each) => fits(each) && checker.isTypeAssignableTo(type, each.output))
  );
}

/** Whether a type alone tells what the data is. A schema of emails is no match for any `string[]`. */
function isDistinctive(checker: ts.TypeChecker, type: ts.Type): boolean {
  const item = checker.isArrayType(type) ? type.getNumberIndexType() : undefined;
  return unionConstituents(item ?? type).some(
    (member) =>
      member.isLiteral() ||
      (isRecordOrList(member) &&
        !checker.isArrayLikeType(member) &&
        member.getProperties().length > 0),
  );
}

function fieldsOf(type: ts.Type): string {
  return type
    .getProperties()
    .map(({ name }) => name)
    .sort()
    .join();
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
    if (schema && !found.has(schema.output)) found.set(schema.output, schema);
  }
  return found;
});

const schemasByFields = cachedWithin((checker: ts.TypeChecker, file: ts.SourceFile) =>
  groupBy(
    schemaNamesIn(file).flatMap((name) => schemaNamed(checker, name) ?? []),
    ({ output }) => fieldsOf(output),
  ),
);
