import { append } from "@typerung/analysis/base";
import { type JSONPath, visit } from "jsonc-parser";

/** The comments that belong to the property at a path. The empty path has those below the last. */
export type Comments = (path: JSONPath) => readonly string[];

/** A comment belongs to the property on its line, or else to the next one. */
export function commentsIn(text: string): Comments {
  const byPath = new Map<string, string[]>();
  let waiting: string[] = [];
  let last = { key: "", line: -1 };
  visit(
    text,
    {
      onComment(offset, length, line) {
        const comment = text.slice(offset, offset + length).replaceAll("\r\n", "\n");
        if (line === last.line) append(byPath, last.key, comment);
        else waiting.push(comment);
      },
      onObjectProperty(name, _offset, _length, line, _column, parentPath) {
        last = { key: JSON.stringify([...parentPath(), name]), line };
        for (const comment of waiting) append(byPath, last.key, comment);
        waiting = [];
      },
    },
    { allowTrailingComma: true },
  );
  byPath.set("[]", waiting);
  return (path) => byPath.get(JSON.stringify(path)) ?? [];
}
