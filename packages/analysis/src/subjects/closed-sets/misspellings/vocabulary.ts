import ts from "typescript";
import { cachedPer, cachedWithin } from "../../../base/index.ts";
import {
  isComponentFile,
  isProjectFile,
  keptAcrossComponents,
  projectFiles,
} from "../../../project/index.ts";
import { namesIn, nodeAround } from "../../../syntax/index.ts";
import { misspells, slipIndex } from "../../../words/index.ts";
import { listedByNodes } from "./open-union.ts";

/**
 * Whether a string misspells any value that some type of the program lists. Few strings do, and
 * only for those is the checker asked what is expected of them.
 *
 * Large projects spell one word both ways in unrelated types: "Null" and "null". A value that is a
 * type itself counts only against a union that is seen to be open.
 */
export const resemblesListedValue = cachedWithin((program: ts.Program, value: string): boolean => {
  const close = indexesOf(program)
    .flatMap((index) => index(value))
    .filter((word) => misspells(value, word));
  if (close.length === 0 || !isSomeType(program, value)) return close.length > 0;
  return close.some((word) => openWords(program).some((words) => words.has(word)));
});

/** A fact about a program's components, and the same about its other files, which is kept longer. */
function inTwoParts<Fact>(
  compute: (checker: ts.TypeChecker, files: readonly ts.SourceFile[]) => Fact,
): (program: ts.Program) => readonly Fact[] {
  const part = (program: ts.Program, areComponents: boolean): Fact =>
    compute(
      program.getTypeChecker(),
      filesOf(program).filter((file) => isComponentFile(file) === areComponents),
    );
  const ofModules = keptAcrossComponents((program) => part(program, false));
  return cachedPer((program: ts.Program) => [ofModules(program), part(program, true)]);
}

function isSomeType(program: ts.Program, value: string): boolean {
  return (
    isListedByLibrary(program, value) ||
    projectFiles(program).some((file) =>
      namesIn(file, value).some(
        ({ parent }) => ts.isLiteralTypeNode(parent) || ts.isEnumMember(parent),
      ),
    )
  );
}

const openWords = inTwoParts(
  (checker, files) => new Set(listedByNodes(checker, files.flatMap(openUnionsIn))),
);

/** Whether a dependency lists the value in some union, which makes it a real name. */
export function isListedByLibrary(program: ts.Program, value: string): boolean {
  return libraryWords(program).has(value);
}

const indexesOf = inTwoParts((checker, files) => {
  const words = files.flatMap((file) => [
    ...unionMembersIn(file),
    ...constantListsIn(file),
    ...listedByNodes(checker, derivedUnionsIn(file)),
  ]);
  return slipIndex(new Set(words));
});

const libraryWords = keptAcrossComponents(
  (program) =>
    new Set(
      filesOf(program)
        .filter((file) => !isProjectFile(program, file))
        .flatMap(unionMembersIn),
    ),
);

function filesOf(program: ts.Program): ts.SourceFile[] {
  return program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
}

// Searching the text is many times cheaper than walking every dependency's declarations, and a
// word too many only costs one question to the checker.
const LATER_MEMBER = /(?:\|(?<!\|\|)|<)\s*["']([^"'\n]{3,100})["']/g;
const FIRST_MEMBER = /["']([^"'\n]{3,100})["'](?=\s*(?:\/[/*].{0,200}\s*)?\|[^|])/g;
const CONSTANT_LIST = /\[[^[\]]*\]\s*as const|readonly \[[^[\]]*\]/g;
const QUOTED = /["']([^"'\n]*)["']/g;
const OPEN_MEMBER = /\bstring\s*&|\bLiteralUnion</g;
const BESIDE_STRING = /["']\s*\|\s*string\b|\bstring\s*\|\s*["']/g;

const unionMembersIn = cachedPer(({ text }: ts.SourceFile): string[] => [
  ...new Set([...captures(text, LATER_MEMBER), ...captures(text, FIRST_MEMBER)]),
]);

const constantListsIn = cachedPer(({ text }: ts.SourceFile): string[] =>
  (text.match(CONSTANT_LIST) ?? []).flatMap((list) => captures(list, QUOTED)),
);

function captures(text: string, pattern: RegExp): string[] {
  return Array.from(text.matchAll(pattern), ([, value = ""]) => value);
}

/** The open unions whose values are computed, as in `keyof Events | (string & {})`. */
const derivedUnionsIn = cachedPer((file: ts.SourceFile): ts.TypeNode[] =>
  unionsAt(file, OPEN_MEMBER).filter(
    ({ pos, end }) => !file.isDeclarationFile || /keyof|typeof/.test(file.text.slice(pos, end)),
  ),
);

const openUnionsIn = cachedPer((file: ts.SourceFile): ts.TypeNode[] =>
  [OPEN_MEMBER, BESIDE_STRING].flatMap((pattern) => unionsAt(file, pattern)),
);

function unionsAt(file: ts.SourceFile, pattern: RegExp): ts.TypeNode[] {
  const unions = Array.from(file.text.matchAll(pattern), ({ index }) => unionAt(file, index));
  return [...new Set(unions)].filter((union) => union !== undefined);
}

function unionAt(file: ts.SourceFile, start: number): ts.TypeNode | undefined {
  return ts.findAncestor(
    nodeAround(file, { start }),
    (node): node is ts.TypeNode =>
      ts.isUnionTypeNode(node) || (ts.isTypeReferenceNode(node) && !!node.typeArguments),
  );
}
