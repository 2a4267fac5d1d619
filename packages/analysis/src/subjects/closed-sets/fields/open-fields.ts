import ts from "typescript";
import { cachedWithin } from "../../../base/index.ts";
import { LIBRARIES, type TextField } from "../../../libraries/index.ts";
import { handWrittenFiles, servesTests } from "../../../project/index.ts";
import { keyText } from "../../../syntax/index.ts";
import { viewOf } from "../../../uses/index.ts";
import { describesOthers } from "../sets/candidates.ts";
import { type StringSlot, stringSlotsIn } from "../sets/slots.ts";

/** A `string` field whose values may come from outside: out of a request, a database or a cast. */
export interface OpenField extends TextField {
  readonly name: string;
  /** The field as a slot, where only TypeScript describes it. */
  readonly slot?: StringSlot;
}

/** The file's fields of type `string`: those of tables, schemas and validated classes, and the plain ones. */
export const openFieldsIn = cachedWithin(
  (program: ts.Program, file: ts.SourceFile): readonly OpenField[] => {
    if (servesTests(program, file) || !handWrittenFiles(program).includes(file)) return [];
    const described = LIBRARIES.flatMap((it) => it.textFields?.(viewOf(program), file) ?? []);
    return [
      ...described.flatMap((field) => {
        const name = keyText(field.declaration.name);
        return name === undefined ? [] : [{ ...field, name }];
      }),
      ...stringSlotsIn(file).flatMap(plainField),
    ];
  },
);

function plainField(slot: StringSlot): OpenField[] {
  const { declaration, keyword, name } = slot;
  const isPlain =
    ts.isPropertySignature(declaration) ||
    (ts.isPropertyDeclaration(declaration) && !ts.getDecorators(declaration));
  if (!isPlain || !keyword || describesOthers(slot)) return [];
  const [start, end] = [keyword.getStart(), keyword.end];
  return [{ declaration, name, slot, narrowing: { takes: "type", start, end, around: ["", ""] } }];
}
