import type { TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";

/** Places findings in a file whose text is the linter's. Both count lines by the same line ends. */
export function locateIn(
  file: ts.SourceFile,
): (at: ts.Node | ts.TextRange) => TSESTree.SourceLocation {
  const positionAt = (offset: number): TSESTree.Position => {
    const { line, character } = file.getLineAndCharacterOfPosition(offset);
    return { line: line + 1, column: character };
  };
  return (at) => ({
    start: positionAt("kind" in at ? at.getStart() : at.pos),
    end: positionAt(at.end),
  });
}
