import ts from "typescript";
import { keyText } from "../../syntax/index.ts";

/** A property of a table or a schema, whose values have a primitive type that a library gives them. */
export interface Field {
  readonly declaration: ts.PropertyAssignment;
  readonly name: string;
  /** The name of its table or schema. */
  readonly owner: string | undefined;
  /** Whether it is stored, so that its owner is an entity and no mere message. */
  readonly isColumn: boolean;
  /** The field that it is a foreign key to. */
  readonly references?: ts.Node | undefined;
  /** The type of its values, without `null`, `undefined` or an array around them. */
  readonly type: ts.Type;
  /** The expression that declares those values. */
  readonly value: ts.Expression;
  /** What to write around `value` to give them another type, given the helper's name. */
  readonly retype: (
    type: string,
    helper: string,
  ) => { readonly before: string; readonly after: string };
  /** The type of a schema from `input` to `output`, where a helper that returns its argument does the retyping. */
  readonly schemaType?: (output: string, input: string) => string;
}

/** The constant that a table or a schema is kept in. */
export function constantNameAround(node: ts.Node): string | undefined {
  const holder = ts.findAncestor(node, (each) => !ts.isExpression(each));
  return holder && ts.isVariableDeclaration(holder) ? keyText(holder.name) : undefined;
}
