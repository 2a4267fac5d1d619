import {
  cellIn,
  type Combination,
  combinationOf,
  forgottenCombinations,
  generationOf,
  isGeometry,
  joinedNamesIn,
  type Matrix,
  needlessRepeats,
  needsItsRows,
  readMatrix,
  slipIn,
} from "@typerung/analysis/subjects/matrices";
import { nodesOfKind } from "@typerung/analysis/syntax";
import ts from "typescript";
import { replace } from "../../edits/edit.ts";
import { styleOf } from "../../edits/file-style.ts";
import { stringLiteral } from "../../edits/literals.ts";
import { unfolded } from "../../edits/unfold.ts";
import { createRule } from "../../rule/create-rule.ts";
import type { Finding } from "../../rule/finding.ts";
import { ruleToFixFirst } from "../../rule/fix-order.ts";
import { wordList } from "../../rule/word-list.ts";
import { generatorEdits } from "./fix/generator-edits.ts";
import { itemAfter, rowEdits } from "./fix/row-edits.ts";
import { type MessageId, MESSAGES } from "./messages.ts";

export const completePermutations = createRule<[{ minRows: number }], MessageId>({
  name: "complete-permutations",
  runsLast: true,
  meta: {
    type: "problem",
    docs: {
      description:
        "Require a list of every combination to be generated, and name the rows that it lacks",
      level: 5,
      recommended: false,
      strictOptions: { minRows: 4 },
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          minRows: {
            type: "integer",
            minimum: 4,
            description: "The fewest combinations that count as a matrix.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ minRows: 6 }],
    messages: MESSAGES,
  },
  find: ({ file, program, checker, reported }, [{ minRows }]) =>
    nodesOfKind<ts.ArrayLiteralExpression>(file, ts.SyntaxKind.ArrayLiteralExpression).flatMap(
      (list) => {
        const matrix = readMatrix(list, minRows);
        if (!matrix) return namesFinding(checker, list, minRows) ?? [];
        if (isGeometry(checker, matrix)) return [];
        const isWhole = matrix.missing.length + matrix.repeated.length === 0;
        const waits = ruleToFixFirst(reported) !== undefined;
        return (
          (isWhole ? wholeFinding(program, matrix, waits) : flawFinding(checker, matrix)) ?? []
        );
      },
    ),
});

function wholeFinding(
  program: ts.Program,
  matrix: Matrix,
  waits: boolean,
): Finding<MessageId> | undefined {
  if (needsItsRows(program.getTypeChecker(), matrix)) return undefined;
  const generation = generationOf(program, matrix);
  const generated = generation && generatorEdits(program, matrix, generation);
  const edits = generated && unfolded(matrix.list.getSourceFile(), generated);
  const finding = {
    at: matrix.list,
    messageId: "whole",
    data: { count: String(matrix.rows.length), axes: axesOf(matrix) },
  } as const;
  if (generation?.changesNothing && !waits) return { ...finding, edits };
  const messageId = matrix.isInLoopOrder ? "generate" : "generateReordered";
  return { ...finding, suggestions: edits && [{ messageId, edits }] };
}

function flawFinding(checker: ts.TypeChecker, matrix: Matrix): Finding<MessageId> | undefined {
  const slip = slipIn(matrix);
  if (slip) {
    const data = { value: slip.cell.getText(), meant: slip.meant.getText() };
    const edits = [replace(slip.cell, data.meant)];
    return {
      at: slip.cell,
      messageId: "misspelled",
      data,
      suggestions: [{ messageId: "respell", data, edits }],
    };
  }
  if (!matrix.isNearlyWhole) return undefined;
  const missing = forgottenCombinations(checker, matrix);
  const repeated = needlessRepeats(matrix);
  if (missing.length + repeated.length === 0) return undefined;
  const edits = rowEdits(checker, matrix, missing, repeated);
  const withRepeats = missing.length > 0 ? "missingAndRepeated" : "repeated";
  return {
    at: matrix.list,
    messageId: repeated.length > 0 ? withRepeats : "missing",
    data: {
      axes: axesOf(matrix),
      missing: describe(matrix, missing),
      repeated: describe(
        matrix,
        repeated.map((row) => combinationOf(matrix, row)),
      ),
    },
    suggestions: edits && [{ messageId: "mendRows", edits }],
  };
}

function namesFinding(
  checker: ts.TypeChecker,
  list: ts.ArrayLiteralExpression,
  minRows: number,
): Finding<MessageId> | undefined {
  const names = joinedNamesIn(checker, list, minRows);
  if (!names) return undefined;
  const spelled = (text: string): string => stringLiteral(text, styleOf(list.getSourceFile()));
  const edits = names.missing.map(({ text, after }) => itemAfter(after, spelled(text)));
  const missing = names.missing.map(({ text }) => spelled(text));
  return {
    at: list,
    messageId: "missing",
    data: { axes: `${names.sizes.join(" × ")} values`, missing: wordList(missing, "and") },
    suggestions: [{ messageId: "mendRows", edits }],
  };
}

function axesOf({ axes, columns, rows }: Matrix): string {
  const inOrder = columns.filter((column) => axes.includes(column));
  if (!ts.isObjectLiteralExpression(rows[0]))
    return `${inOrder.map(({ values }) => values.length).join(" × ")} values`;
  return wordList(
    inOrder.map(({ key }) => `\`${key}\``),
    "and",
  );
}

function describe(matrix: Matrix, combinations: readonly Combination[]): string {
  const hasKeys = ts.isObjectLiteralExpression(matrix.rows[0]);
  const axes = matrix.columns.filter((column) => matrix.axes.includes(column));
  const rows = combinations.map((combination) => {
    const cells = axes.map(
      (axis) =>
        (hasKeys ? `${axis.key}: ` : "") +
        cellIn(matrix, combination, axis)
          ?.getText()
          .replace(/\s*\n\s*/g, " "),
    );
    return hasKeys ? `{ ${cells.join(", ")} }` : `(${cells.join(", ")})`;
  });
  return wordList([...new Set(rows)], "and");
}
