import { intersectionConstituents } from "ts-api-utils";
import ts from "typescript";
import { calleeName, callsIn, keyText, receiverOf } from "../syntax/index.ts";
import { primitiveOf } from "../types/index.ts";
import { libraryImportsIn } from "./schema-imports.ts";
import { mayHaveSchemas, SCHEMA_KINDS, type SchemaType, schemaTypeOf } from "./schemas.ts";
import { constantNameAround, type Field } from "./shared/field.ts";

const TAKES_SHAPE = /^(?:object|strictObject|looseObject|extend|safeExtend)$/;
/** Schemas that hand on the type of the one that they are made from, alone or in an array. */
const KEEPS_OUTPUT =
  /^(?:array|default|describe|exactOptional|length|max|meta|min|nonempty|nullable|nullish|openapi|optional|readonly|refine)$/;

/** The fields of a file's object schemas, in any library that has one type for all its schemas. */
export function schemaFieldsIn(
  program: ts.Program,
  file: ts.SourceFile,
  isWanted: (name: string) => boolean,
): Field[] {
  if (!mayHaveSchemas(program)) return [];
  return callsIn(file).flatMap((call) => {
    const shape = call.arguments?.[0];
    if (!shape || !ts.isObjectLiteralExpression(shape) || !TAKES_SHAPE.test(calleeName(call)))
      return [];
    return shape.properties.filter(ts.isPropertyAssignment).flatMap((declaration) => {
      const name = keyText(declaration.name);
      return (
        (name !== undefined &&
          isWanted(name) &&
          fieldAt(program.getTypeChecker(), declaration, name)) ||
        []
      );
    });
  });
}

function fieldAt(
  checker: ts.TypeChecker,
  declaration: ts.PropertyAssignment,
  name: string,
): Field | undefined {
  const found = primitiveSchemaIn(checker, declaration.initializer);
  if (!found) return undefined;
  const { value, schema } = found;
  const typeOf = SCHEMA_KINDS.find((kind) => kind.name === schema.library)?.typeOf;
  const library = libraryImportsIn(checker, declaration.getSourceFile()).find(
    (each) => each.isNamespace && each.library === schema.library,
  );
  if (!typeOf || !library || !schema.input) return undefined;
  const input = checker.typeToString(schema.input);
  if (!/^(?:string|number|bigint|unknown)$/.test(input)) return undefined;
  return {
    declaration,
    name,
    value,
    owner: constantNameAround(declaration.parent),
    isColumn: false,
    type: schema.output,
    retype: (type, helper) => ({
      before: `${helper}<${type}${input === "string" ? "" : `, ${input}`}>(`,
      after: ")",
    }),
    schemaType: (output, from) => typeOf(library.binding.text, output, from),
  };
}

/** The outermost part of a chain that gives a primitive. The general type lacks `.min()` and its kin. */
function primitiveSchemaIn(
  checker: ts.TypeChecker,
  value: ts.Expression,
): { value: ts.Expression; schema: SchemaType } | undefined {
  const schema = schemaTypeOf(checker, checker.getTypeAtLocation(value));
  if (!schema) return undefined;
  const parts = intersectionConstituents(schema.output);
  if (parts.some(primitiveOf)) return { value, schema };
  if (!ts.isCallExpression(value) || !KEEPS_OUTPUT.test(calleeName(value))) return undefined;
  const inner = [receiverOf(value), value.arguments[0]].map(
    (part) => part && primitiveSchemaIn(checker, part),
  );
  return inner.find(Boolean);
}
