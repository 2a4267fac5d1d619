import { isJavaScript } from "@typerung/analysis/project";
import { inlinedImports, isUsedAsValue } from "@typerung/analysis/subjects/imports";
import { sentCodeAround } from "@typerung/analysis/subjects/sent-code";
import { contains, nodeAround, nodesOfKind } from "@typerung/analysis/syntax";
import { declarationsRead } from "@typerung/analysis/types";
import type { Edit } from "@typerung/plugin/edits/edit";
import ts from "typescript";
import { type Change, inFile } from "../../migration/change.ts";
import type { PlanContext } from "../../migration/planner.ts";
import { placeOf } from "../../output/places.ts";
import { shown } from "../../output/wording.ts";
import { checkedFiles } from "../../project/compiler.ts";
import { type Decision, type Flag, isOn } from "../flag.ts";
import { typeMarks } from "./type-marks.ts";

const FLAG = "verbatimModuleSyntax";

/** The compiler's ways to say that an imported or exported name has no value. */
const NAMES_A_TYPE = new Set([1205, 1284, 1285, 1448, 1484, 1485]);

export const typeOnlyImports: Flag = {
  name: FLAG,
  needsStrictNullChecks: false,
  migrate: (migration) =>
    void migration.settle([{ activity: "Marking type-only imports", plan }], { [FLAG]: true }),
  hazards,
};

function plan({ program, files, project }: PlanContext): Change[] {
  return files.filter(isCompiled).map((file) => {
    // With the flag on already, a line that compiles is emitted as it stands, and must stay so.
    const marked = markedStatements(program, file).filter(
      ({ hasError }) => hasError || !isOn(project, FLAG),
    );
    const edits = marked.flatMap((each) => each.edits);
    return { summary: `type-only imports in ${shown(file.fileName)}`, edits: inFile(file, edits) };
  });
}

function hazards(program: ts.Program): Decision[] {
  return checkedFiles(program)
    .filter(isCompiled)
    .flatMap((file) => [
      ...markedStatements(program, file).map(({ statement }) => ({
        place: placeOf(statement),
        message: "The compiler drops names here that the flag would keep. Mark them with `type`.",
      })),
      ...inlinedImports(program, file).map((statement) => ({
        place: placeOf(statement),
        message: `Only a const enum is used from ${statement.moduleSpecifier.getText()}, so its code does not run. With the flag it would. Move the enum, or drop \`const\`.`,
      })),
      ...inlinedInSentCode(program, file).map((member) => ({
        place: placeOf(member),
        message: `This function may be sent elsewhere as text. With the flag, ${member.getText()} is no longer inlined, and would not exist there. Pass it as an argument.`,
      })),
    ]);
}

/** The flag implies `isolatedModules`, under which the compiler inlines no const enum. */
function inlinedInSentCode(program: ts.Program, file: ts.SourceFile): ts.Node[] {
  if (program.getCompilerOptions().isolatedModules) return [];
  const checker = program.getTypeChecker();
  const { ElementAccessExpression, PropertyAccessExpression } = ts.SyntaxKind;
  return [
    ...nodesOfKind<ts.PropertyAccessExpression>(file, PropertyAccessExpression),
    ...nodesOfKind<ts.ElementAccessExpression>(file, ElementAccessExpression),
  ].filter((access) => {
    if (checker.getConstantValue(access) === undefined) return false;
    const code = sentCodeAround(program, access);
    const declared = declarationsRead(checker, access);
    return !!code && !declared.some((member) => contains(code, member));
  });
}

/** Imports are never dropped from JavaScript, and a declaration file is not emitted. */
function isCompiled(file: ts.SourceFile): boolean {
  return !file.isDeclarationFile && !isJavaScript(file);
}

interface Marked {
  readonly statement: ts.Statement;
  readonly hasError: boolean;
  readonly edits: readonly Edit[];
}

function markedStatements(program: ts.Program, file: ts.SourceFile): Marked[] {
  const errors = program.getSemanticDiagnostics(file).filter(({ code }) => NAMES_A_TYPE.has(code));
  const types = new Set(
    errors.map(({ start = 0, length = 0 }) => {
      const node = nodeAround(file, { start, length });
      return ts.isIdentifier(node) ? node.parent : node;
    }),
  );
  const isErased = (binding: ts.NamedDeclaration): boolean => {
    if (types.has(binding)) return true;
    const { name } = binding;
    if (!name || !ts.isIdentifier(name) || ts.isExportSpecifier(binding)) return false;
    return !isUsedAsValue(program, name, types);
  };
  return file.statements.flatMap((statement) => {
    const edits = typeMarks(statement, isErased);
    if (edits.length === 0) return [];
    const hasError = errors.some(
      ({ start = 0 }) => statement.pos <= start && start < statement.end,
    );
    return { statement, edits, hasError };
  });
}
