import ts from "typescript";
import { cachedPer, cachedWithin } from "../base/index.ts";
import { nodesOfKind } from "../syntax/index.ts";
import { calledSignature, packageOf, signaturesAt } from "../types/index.ts";
import type { ApiTable } from "./library.ts";

type Tables<Meaning> = readonly ApiTable<Meaning>[];

export interface ApiCall<Meaning> {
  readonly call: ts.CallExpression;
  readonly meaning: Meaning;
}

const packagesOf = cachedPer(
  (program: ts.Program): ReadonlySet<string | undefined> =>
    new Set(program.getSourceFiles().map(packageOf)),
);

/** The entries of some tables whose package is in the program. With none, no call needs a type. */
const meaningsIn = cachedWithin(
  (program: ts.Program, tables: Tables<unknown>): ReadonlyMap<string, unknown> =>
    new Map(
      tables.flatMap(Object.entries).filter(([api]) => packagesOf(program).has(api.split("#")[0])),
    ),
);

/** What some tables say of the signature that is called, whatever name the callee goes by. */
export function apiCalled<Meaning>(
  program: ts.Program,
  call: ts.CallExpression,
  tables: Tables<Meaning>,
): Meaning | undefined {
  const meanings = meaningsIn(program, tables) as ReadonlyMap<string, Meaning>;
  if (meanings.size === 0 || call.arguments.length === 0) return undefined;
  return signaturesAt(program.getTypeChecker(), call.expression)
    .map(({ declaration }) => declaration && meanings.get(apiOf(declaration)))
    .find((meaning) => meaning !== undefined);
}

/** A file's calls that some tables know. */
export function apiCallsIn<Meaning>(
  program: ts.Program,
  file: ts.SourceFile,
  tables: Tables<Meaning>,
): ApiCall<Meaning>[] {
  return nodesOfKind<ts.CallExpression>(file, ts.SyntaxKind.CallExpression).flatMap((call) => {
    const meaning = apiCalled(program, call, tables);
    return meaning === undefined ? [] : { call, meaning };
  });
}

const apiOf = cachedPer((signature: ts.Node): string => {
  const names: string[] = [];
  for (let node = signature; !ts.isSourceFile(node); node = node.parent) {
    const { name } = node as ts.NamedDeclaration;
    // A bundler tells declarations of one name apart as `map$1`.
    if (name && ts.isIdentifier(name)) names.unshift(name.text.replace(/\$\d+$/, ""));
  }
  return `${packageOf(signature) ?? ""}#${names.join(".")}`;
});

/** What a call passes for the parameter of that name, in the overload that it uses. */
export function argumentNamed(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
  parameter: RegExp,
): ts.Expression | undefined {
  const parameters = calledSignature(checker, call)?.parameters ?? [];
  const index = parameters.findIndex(({ name }) => parameter.test(name));
  return call.arguments.slice(0, index + 1).some(ts.isSpreadElement)
    ? undefined
    : call.arguments[index];
}
