import { nodesOfKind, walk } from "@typerung/analysis/syntax";
import { type Files, programOf, sourceFileOf } from "@typerung/contract/memory-project";
import ts from "typescript";
import type { Fixer } from "./fix-passes.ts";
import type { Program } from "./programs/program.ts";

/** Reports that only a person can settle, each with those that may stand in for it. */
const LASTING = [
  { what: "a swap", rule: "no-swapped-ids", from: ["swapped"], to: ["swapped"] },
  {
    what: "a missing case",
    rule: "require-exhaustive",
    from: ["missingMembers", "forgottenMembers"],
    to: ["missingMembers", "forgottenMembers", "undecidedCase"],
  },
];

/** How the fixes have hidden a mistake that the program was given. */
export function buriedBugs(program: Program, fixer: Fixer, fixed: Files): string[] {
  const paths = Object.keys(fixed);
  const count = (files: Files, rule: string, messages: readonly string[]): number =>
    paths
      .flatMap((path) => fixer.reports(files, path).get(rule) ?? [])
      .filter(({ messageId }) => messages.includes(messageId)).length;
  const silenced = LASTING.filter(
    ({ rule, from, to }) => count(fixed, rule, to) < count(program.files, rule, from),
  );
  const compiled = programOf({ ...program, files: fixed });
  const files = paths.map((path) => sourceFileOf(compiled, path));
  return [
    ...silenced.map(({ what }) => `no longer reports ${what}`),
    ...files.flatMap((file) => [
      ...listedTypos(file, program.typos),
      ...joinedIds(file, program.swapped),
    ]),
  ];
}

function listedTypos(file: ts.SourceFile, typos: readonly string[]): string[] {
  return nodesOfKind<ts.LiteralTypeNode>(file, ts.SyntaxKind.LiteralType)
    .filter(({ literal }) => ts.isStringLiteral(literal) && typos.includes(literal.text))
    .map((type) => `puts a typo in a type: ${type.getText()}`);
}

function joinedIds(file: ts.SourceFile, swapped: readonly string[]): string[] {
  return file.statements.filter(ts.isFunctionDeclaration).flatMap(({ name, parameters }) => {
    if (!name || !swapped.includes(name.text)) return [];
    const brands: string[] = [];
    for (const parameter of parameters) {
      walk(parameter, (node) => void (ts.isTypeReferenceNode(node) && brands.push(node.getText())));
    }
    return new Set(brands).size < brands.length ? [`makes swapped IDs one kind: ${name.text}`] : [];
  });
}
