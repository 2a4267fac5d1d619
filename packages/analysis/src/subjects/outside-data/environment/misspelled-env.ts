import ts from "typescript";
import { cachedPer } from "../../../base/index.ts";
import { projectFiles } from "../../../project/index.ts";
import { comparedWith, lastName, namesIn, outcomesOf } from "../../../syntax/index.ts";
import { stringsOfType } from "../../../types/index.ts";
import {
  haveSameLetters,
  isWord,
  meantBy,
  nearMiss,
  NODE_ENVS,
  wordsOf,
} from "../../../words/index.ts";
import { expressionsOf, withFallback } from "./env-checks.ts";
import { type EnvRead, envUsesIn } from "./env-reads.ts";
import { envSchemasOf } from "./start-up-checks.ts";

/** A variable's name, or a value of `NODE_ENV`, that is misspelt. */
export interface EnvMisspelling {
  readonly kind: "name" | "value";
  readonly name: ts.Identifier | ts.StringLiteralLike;
  readonly meant: string;
}

/** The file's misspelt variables, and the misspelt modes that it looks for. */
export function misspelledEnv(program: ts.Program, file: ts.SourceFile): EnvMisspelling[] {
  return envUsesIn(program, file).reads.flatMap((read) =>
    namesMode(read) ? misspelledModes(program, read) : (misspelledName(program, read) ?? []),
  );
}

function namesMode({ name, holder }: EnvRead): boolean {
  return name === "NODE_ENV" || (name === "MODE" && holder === "import.meta.env");
}

function misspelledModes(program: ts.Program, read: EnvRead): EnvMisspelling[] {
  const checker = program.getTypeChecker();
  const strings = expressionsOf(checker, read).flatMap((value) => {
    const outer = withFallback(value);
    // Where the variable is declared as a union, the compiler has the say.
    const isTyped = stringsOfType(checker, checker.getTypeAtLocation(value)) !== undefined;
    return isTyped ? [] : [...outcomesOf(outer), ...soughtIn(outer)].filter(ts.isStringLiteralLike);
  });
  return strings.flatMap((name) => {
    const { text } = name;
    const meant = NODE_ENVS.find((mode) => haveSameLetters(text, mode)) ?? meantBy(text, NODE_ENVS);
    // Code that looks for both spellings accepts the odd one on purpose.
    const isMeant = meant === undefined || strings.some((other) => other.text === meant);
    return isMeant ? [] : [{ kind: "value", name, meant }];
  });
}

/** What a value is compared with: by an operator, in a switch, or in a list that is searched for it. */
function soughtIn(value: ts.Expression): readonly ts.Expression[] {
  const { parent } = value;
  if (ts.isSwitchStatement(parent))
    return parent.caseBlock.clauses.filter(ts.isCaseClause).map(({ expression }) => expression);
  if (ts.isCallExpression(parent) && ts.isPropertyAccessExpression(parent.expression)) {
    const { expression: list, name } = parent.expression;
    return name.text === "includes" && ts.isArrayLiteralExpression(list) ? list.elements : [];
  }
  const other = comparedWith(value);
  return other ? [other] : [];
}

function misspelledName(program: ts.Program, read: EnvRead): EnvMisspelling | undefined {
  const { node, name: text } = read;
  const name = ts.isBindingElement(node) ? (node.propertyName ?? node.name) : lastName(node);
  if (text === undefined || !name || !(ts.isIdentifier(name) || ts.isStringLiteralLike(name)))
    return undefined;
  if (isNodeEnv(text)) {
    const isFallback = namesIn(name.getSourceFile(), "NODE_ENV").some(
      (other) => ts.findAncestor(other, ts.isStatement) === ts.findAncestor(name, ts.isStatement),
    );
    return isFallback ? undefined : { kind: "name", name, meant: "NODE_ENV" };
  }
  // `http_proxy` beside `HTTP_PROXY`, and `HOSTS` beside `HOST`, are variables of their own.
  const others = [...variablesOf(program)].filter(
    (other) => !haveSameLetters(text, other) && other !== `${text}S` && text !== `${other}S`,
  );
  const meant = isWord(text) ? undefined : meantBy(text, others);
  if (meant === undefined || timesSpelt(program, text) > 1) return undefined;
  const words = wordsOf(meant).filter((word) => !wordsOf(text).includes(word));
  const isAttested = words.every(isWord) || timesSpelt(program, meant) > 1;
  return isAttested ? { kind: "name", name, meant } : undefined;
}

/** `NODE_ENV` with a slip that makes no other name, as `NODE_DEV` or `CODE_ENV` would be. */
function isNodeEnv(text: string): boolean {
  return /^n/i.test(text) && !isWord(text) && nearMiss(text, ["NODE_ENV"]) !== undefined;
}

function timesSpelt(program: ts.Program, text: string): number {
  return projectFiles(program).reduce((sum, file) => sum + namesIn(file, text).length, 0);
}

/** The variables that the project reads or validates. */
const variablesOf = cachedPer(
  (program: ts.Program): ReadonlySet<string> =>
    new Set([
      ...projectFiles(program).flatMap(variablesSpeltIn),
      ...envSchemasOf(program).flatMap(({ variables }) => variables.map(({ name }) => name)),
    ]),
);

const variablesSpeltIn = cachedPer(({ text }: ts.SourceFile): string[] =>
  Array.from(text.matchAll(/\benv(?:\.|\[["'])([A-Z][A-Z\d_]+)/g), ([, name = ""]) => name),
);
