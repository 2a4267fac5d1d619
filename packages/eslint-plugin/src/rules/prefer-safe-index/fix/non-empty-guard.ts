import { runtimeSpecifier } from "@typerung/analysis/project";
import { type CheckedLookup, takesNonEmptyGuard } from "@typerung/analysis/subjects/safe-index";
import ts from "typescript";
import { type Edit, replace } from "../../../edits/edit.ts";
import { styleOf } from "../../../edits/file-style.ts";
import { isFreeName } from "../../../edits/fresh-name.ts";
import { firstAfterImports, insertAbove } from "../../../edits/insert-declaration.ts";
import { packageExport } from "../../../edits/package-import.ts";
import { assertionRemoval, hasComments } from "../../../edits/safe-index/element-variable.ts";

const NAME = "isNonEmpty";
const SIGNATURE = `function ${NAME}<T>(items: readonly T[]): items is readonly [T, ...T[]] {`;
const BODY = "return items.length > 0";

/** Turns a test of the length into a type guard. Unlike a test of the element, it lets holes pass. */
export function nonEmptyEdits(program: ts.Program, lookup: CheckedLookup): Edit[] | undefined {
  const { check, reads } = lookup;
  if (!takesNonEmptyGuard(program, lookup) || hasComments(check.test)) return undefined;
  const guard = guardAt(program, check.test);
  const call = `${guard?.text}(${reads[0]?.expression.getText()})`;
  return (
    guard && [
      ...guard.imports,
      replace(check.test, check.passes ? call : `!${call}`),
      ...reads.flatMap((read) => assertionRemoval(program, read)),
    ]
  );
}

function guardAt(
  program: ts.Program,
  place: ts.Node,
): { text: string; imports: readonly Edit[] } | undefined {
  const checker = program.getTypeChecker();
  const file = place.getSourceFile();
  const specifier = runtimeSpecifier(program, file, "");
  if (specifier) return packageExport(checker, place, specifier, NAME);

  const { Alias, Value } = ts.SymbolFlags;
  const bare = (text = ""): string => text.replace(/[\s;]|^export/g, "").replace(",)", ")");
  const own = checker.resolveName(NAME, place, Value | Alias, true)?.declarations?.[0];
  if (bare(own?.getText()) === bare(`${SIGNATURE}${BODY}}`)) return { text: NAME, imports: [] };
  const top = firstAfterImports(file);
  if (!top || !ts.isExternalModule(file) || !isFreeName(checker, file, NAME)) return undefined;
  const { indent, semicolon } = styleOf(file);
  return { text: NAME, imports: [insertAbove(top, [SIGNATURE, indent + BODY + semicolon, "}"])] };
}
