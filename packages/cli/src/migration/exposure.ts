import { namesIn, namesWithin, nodeAround } from "@typerung/analysis/syntax";
import ts from "typescript";
import { checkedFiles } from "../project/compiler.ts";
import type { CompilerError } from "../project/diagnose.ts";
import type { Build, Snapshot } from "../project/snapshot.ts";
import type { Change, FileEdit } from "./change.ts";
import type { Transition } from "./transition.ts";

/** What some changes are likely to break. It is a guess, which only decides where to look first. */
export class Exposure {
  readonly #files: readonly ts.SourceFile[];
  readonly #names: ReadonlyMap<Change, ReadonlySet<string>>;

  /** It keeps the program's files, and not its checker. */
  constructor(program: ts.Program, changes: readonly Change[]) {
    this.#files = checkedFiles(program);
    const known = new Map<FileEdit, string[]>();
    const namesAt = (edit: FileEdit): string[] => {
      const names = known.get(edit) ?? namesAround(program.getSourceFile(edit.path), edit);
      known.set(edit, names);
      return names;
    };
    this.#names = new Map(changes.map((each) => [each, new Set(each.edits.flatMap(namesAt))]));
  }

  /** The names by which other code knows what the changes edit. */
  namesOf(changes: readonly Change[]): string[] {
    return [...new Set(changes.flatMap((change) => [...(this.#names.get(change) ?? [])]))];
  }

  /** The files that the changes edit, and those that spell the name of an edited declaration. */
  filesOf(changes: readonly Change[]): Set<string> {
    const names = this.namesOf(changes);
    return new Set([
      ...changes.flatMap(({ edits }) => edits.map(({ path }) => path)),
      ...this.#files
        .filter((file) => names.some((name) => namesIn(file, name).length > 0))
        .map(({ fileName }) => fileName),
    ]);
  }

  /** The changes that edit the function around an error, or a declaration that its statement names. */
  behind(trial: Transition, build: Build, error: CompilerError): Set<Change> {
    const file = trial.after.program(build).getSourceFile(error.path);
    if (!file) return new Set();
    const node = nodeAround(file, error);
    const { words } = withWords(trial.after, build, error);
    const { pos, end } = ts.findAncestor(node, isOutermostFunction) ?? statementAround(node);
    const [from, to] = [trial.originOf(error.path, pos), trial.originOf(error.path, end)];
    const isNear = ({ path, start }: FileEdit): boolean =>
      path === error.path && from < start && start < to;
    return new Set(
      [...this.#names].flatMap(([change, names]) =>
        change.edits.some(isNear) || [...names].some((name) => words.has(name)) ? change : [],
      ),
    );
  }
}

/** An error, with the names that its statement spells. */
export interface PlacedError extends CompilerError {
  readonly words: ReadonlySet<string>;
}

export function withWords(snapshot: Snapshot, build: Build, error: CompilerError): PlacedError {
  const file = snapshot.fileAt(build, error.path);
  const names = file ? namesWithin(statementAround(nodeAround(file, error))) : [];
  return { ...error, words: new Set(names.map(({ text }) => text)) };
}

function statementAround(node: ts.Node): ts.Node {
  return ts.findAncestor(node, ts.isStatement) ?? node;
}

function isOutermostFunction(node: ts.Node): boolean {
  return ts.isFunctionLike(node) && !ts.findAncestor(node.parent, ts.isFunctionLike);
}

/** The name by which other code knows what an edit changes. A function's body has none. */
function namesAround(file: ts.SourceFile | undefined, { start, end }: FileEdit): string[] {
  const node = file && nodeAround(file, { start, length: end - start });
  if (!node || ts.findAncestor(node, ts.isBlock)) return [];
  const name = nameOf(ts.findAncestor(node, (each) => !ts.isParameter(each) && !!nameOf(each)));
  return name === undefined ? [] : [name];
}

function nameOf(node: ts.Node | undefined): string | undefined {
  if (!node || ts.isPropertyAccessExpression(node)) return undefined;
  const { name } = node as ts.NamedDeclaration;
  return name && (ts.isMemberName(name) || ts.isStringLiteral(name)) ? name.text : undefined;
}
