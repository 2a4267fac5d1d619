import type { Field } from "@typerung/analysis/libraries";
import { type Edit, insertAt } from "@typerung/plugin/edits/edit";
import { styleOf } from "@typerung/plugin/edits/file-style";
import { nameSupply } from "@typerung/plugin/edits/fresh-name";
import ts from "typescript";

type SchemaType = NonNullable<Field["schemaType"]>;

interface Helper {
  readonly name: string;
  readonly edits: readonly Edit[];
}

/** Gives a file's function that returns a schema under a branded type, and declares it if there is none. */
export function helperSupply(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
): (typeOf: SchemaType) => Helper {
  const freshName = nameSupply(checker, file);
  const helpers = new Map<string, Helper>();
  return (typeOf) => {
    const type = typeOf("Id", "Input");
    const helper =
      helpers.get(type) ??
      declaredIn(file, type) ??
      declare(file, type, freshName("branded", "brandedId"));
    helpers.set(type, helper);
    return helper;
  };
}

function declaredIn(file: ts.SourceFile, type: string): Helper | undefined {
  const isType = (node: ts.Node | undefined): boolean =>
    node?.getText().replace(/\s/g, "") === type.replace(/\s/g, "");
  const found = file.statements
    .filter(ts.isFunctionDeclaration)
    .find(
      ({ parameters, type: result, body }) =>
        isType(result) &&
        isType(parameters[0]?.type) &&
        /^\{\s*return schema;?\s*\}$/.test(body?.getText() ?? ""),
    );
  return found?.name && { name: found.name.text, edits: [] };
}

/** At the file's end, where it is out of the way: a function declaration is hoisted. */
function declare(file: ts.SourceFile, type: string, name: string): Helper {
  const { indent, semicolon, eol, trailingComma } = styleOf(file);
  const lines = [
    "/** Gives what a schema parses an ID's brand. Nothing changes at run time. */",
    `function ${name}<Id, Input = string>(`,
    `${indent}schema: ${type}${trailingComma}`,
    `): ${type} {`,
    `${indent}return schema${semicolon}`,
    "}",
  ];
  const opening = file.text.endsWith("\n") ? eol : eol + eol;
  return { name, edits: [insertAt(file.end, opening + lines.join(eol) + eol)] };
}
