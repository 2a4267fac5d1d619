import {
  entryOf,
  fitsBeside,
  type Candidate,
  type Omission,
  type Part,
} from "@typerung/analysis/subjects/composites";
import { resolveAlias } from "@typerung/analysis/types";
import { bySequence } from "@typerung/analysis/words";
import ts from "typescript";
import { type Edit, insertAfter, insertAt, insertBefore } from "../../../edits/edit.ts";
import { styleOf } from "../../../edits/file-style.ts";
import { isFreeName } from "../../../edits/fresh-name.ts";
import { insertImport } from "../../../edits/insert-import.ts";
import { indentationAt, opensLine } from "../../../edits/lines.ts";
import { isPlainName, stringLiteral } from "../../../edits/literals.ts";

/** Adds each missing part in the form of its neighbour, if all of them can be added. */
export function partEdits(program: ts.Program, omission: Omission): Edit[] | undefined {
  const checker = program.getTypeChecker();
  const edits: Edit[] = [];
  const { parts, bond } = omission.family;
  const isSorted =
    bond === "sequence" && parts.every((part, at) => bySequence(parts[at - 1] ?? part, part) <= 0);
  for (const member of omission.missing.toSorted(bySequence)) {
    const previous = isSorted
      ? parts.findLast((part) => bySequence(part, member) < 0)
      : parts.at(-1);
    // In `a.concat(b)`, only the arguments have a place beside them.
    const neighbour = [previous ?? parts[0], ...parts].find((part) => entryOf(part, omission));
    const entry = neighbour && entryOf(neighbour, omission);
    if (!neighbour || !entry || !fitsBeside(checker, member, neighbour, entry, omission))
      return undefined;
    const text = entryText(entry, neighbour, member);
    const imports = importEdits(program, neighbour, member);
    if (text === undefined || !imports) return undefined;
    edits.push(...imports, placed(text, entry, neighbour === previous ? "after" : "before"));
  }
  return edits;
}

function entryText(entry: ts.Node, { token }: Part, { name }: Candidate): string | undefined {
  const file = entry.getSourceFile();
  const isString = ts.isStringLiteralLike(token);
  if (!isString && !isPlainName(name)) return undefined;
  const spelled = isString ? stringLiteral(name, styleOf(file)) : name;
  return (
    file.text.slice(entry.getStart(), token.getStart()) +
    spelled +
    file.text.slice(token.end, entry.end)
  );
}

function placed(text: string, entry: ts.Node, side: "before" | "after"): Edit {
  const file = entry.getSourceFile();
  const start = entry.getStart();
  const isStatement = ts.isExpressionStatement(entry);
  const mark = isStatement ? "" : ",";
  const sharedLineGap = isStatement && !text.endsWith(";") ? "; " : " ";
  const gap = opensLine(file, start)
    ? styleOf(file).eol + indentationAt(file, start)
    : sharedLineGap;
  if (side === "before") return insertBefore(entry, text + mark + gap);
  // A comment at the end of the line stays with its own part.
  const restOfLine = new RegExp(`${mark}[ \\t]*//.*`, "y");
  restOfLine.lastIndex = entry.end;
  const keepsComment = opensLine(file, start) && restOfLine.test(file.text);
  return keepsComment
    ? insertAt(restOfLine.lastIndex, gap + text + mark)
    : insertAfter(entry, mark + gap + text);
}

/** Nothing if the member is in scope, or else its import, with that of its neighbour where possible. */
function importEdits(
  program: ts.Program,
  { holder, token }: Part,
  { name, symbol, declaration }: Candidate,
): Edit[] | undefined {
  const checker = program.getTypeChecker();
  if (holder || ts.isStringLiteralLike(token)) return [];
  const visible = checker.resolveName(
    name,
    token,
    ts.SymbolFlags.Value | ts.SymbolFlags.Alias,
    false,
  );
  if (visible) {
    const isSame = resolveAlias(checker, checker.getExportSymbolOfSymbol(visible)) === symbol;
    return isSame && !visible.declarations?.some(ts.isTypeOnlyImportDeclaration) ? [] : undefined;
  }
  const file = token.getSourceFile();
  if (!declaration || !isFreeName(checker, file, name)) return undefined;
  const isExportedBy = (node: ts.Node): boolean => {
    const module = checker.getSymbolAtLocation(node);
    const exported = module && checker.tryGetMemberInModuleExports(name, module);
    return exported !== undefined && resolveAlias(checker, exported) === symbol;
  };
  const specifier = checker.getSymbolAtLocation(token)?.declarations?.find(ts.isImportSpecifier);
  if (specifier && isExportedBy(specifier.parent.parent.parent.moduleSpecifier))
    return [placed(name, specifier, "after")];
  const home = declaration.getSourceFile();
  return isExportedBy(home)
    ? [insertImport(program, file, { target: home.fileName, names: [name], asValues: true })]
    : undefined;
}
