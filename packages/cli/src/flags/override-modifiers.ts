import { isJavaScript } from "@typerung/analysis/project";
import { type Edit, insertAt, insertBefore } from "@typerung/plugin/edits/edit";
import { styleOf } from "@typerung/plugin/edits/file-style";
import { indentationAt, spansLines } from "@typerung/plugin/edits/lines";
import ts from "typescript";
import { type Change, inFile } from "../migration/change.ts";
import type { PlanContext } from "../migration/planner.ts";
import { shown } from "../output/wording.ts";
import { flaggedNodes } from "./flag-errors.ts";
import type { Flag } from "./flag.ts";

const FLAG = "noImplicitOverride";

/** For members and parameter properties, then for their JSDoc forms. */
const MISSING_OVERRIDE = [4114, 4115, 4116, 4119, 4120];

const FOLLOWS_OVERRIDE = new Set([
  ts.SyntaxKind.AccessorKeyword,
  ts.SyntaxKind.AsyncKeyword,
  ts.SyntaxKind.ReadonlyKeyword,
]);

export const overrideModifiers: Flag = {
  name: FLAG,
  needsStrictNullChecks: false,
  migrate: (migration) =>
    void migration.settle([{ activity: "Marking overrides", plan }], { [FLAG]: true }),
};

function plan(context: PlanContext): Change[] {
  return context.files.flatMap((file) =>
    flaggedNodes(context, FLAG, file, MISSING_OVERRIDE).flatMap((node) => {
      const member = ts.findAncestor(
        node,
        (each) => ts.isClassElement(each) || ts.isParameter(each),
      );
      if (!member) return [];
      return {
        summary: `\`override\` on ${member.name?.getText()} in ${shown(file.fileName)}`,
        edits: inFile(file, [isJavaScript(file) ? overrideTag(member) : overrideKeyword(member)]),
      };
    }),
  );
}

function overrideKeyword(member: ts.Node): Edit {
  const modifiers = ts.canHaveModifiers(member) ? ts.getModifiers(member) : undefined;
  const next =
    modifiers?.find(({ kind }) => FOLLOWS_OVERRIDE.has(kind)) ??
    member
      .getChildren()
      .find((child) => !ts.isJSDoc(child) && child.kind !== ts.SyntaxKind.SyntaxList);
  return insertBefore(next ?? member, "override ");
}

function overrideTag(member: ts.Node): Edit {
  const file = member.getSourceFile();
  const newLine = styleOf(file).eol + indentationAt(file, member.getStart());
  const comment = member.getChildren().findLast(ts.isJSDoc);
  if (!comment) return insertBefore(member, `/** @override */${newLine}`);
  const close = comment.end - "*/".length;
  if (spansLines(file, comment.pos, close)) return insertAt(close, `* @override${newLine} `);
  return insertAt(close, file.text[close - 1] === " " ? "@override " : " @override ");
}
