import ts from "typescript";
import { cachedWithin, MOST_EDITED_FILES, MOST_EDITED_PLACES } from "../../base/index.ts";
import { contains, namesIn, walk } from "../../syntax/index.ts";
import { isJavaScript, isProjectFile, projectFiles } from "../files.ts";
import { changedCode, type ChangedCode } from "./changed-code.ts";
import { namesSealing } from "./sealed-code.ts";

/** Edits to a project that change no type outside the code that they touch. */
export interface Revision extends ChangedCode {
  /** The earlier versions of the edited files. */
  readonly files: readonly ts.SourceFile[];
  /** What a node has become, or `undefined` if it lay in the changed code. */
  readonly follow: <Node extends ts.Node>(node: Node) => Node | undefined;
}

/** What led from an earlier list of files to a program, if it was such edits alone. */
export const revisionSince = cachedWithin(
  (program: ts.Program, earlier: readonly ts.SourceFile[]): Revision | undefined => {
    const latest = program.getSourceFiles();
    if (latest.length !== earlier.length) return undefined;
    const kept = new Set(latest);
    const files = earlier.filter((file) => !kept.has(file));
    if (files.length > MOST_EDITED_FILES) return undefined;

    const all: ChangedCode = { before: [], after: [] };
    const successors = new Map<ts.Node, ts.Node | undefined>();
    for (const before of files) {
      const after = program.getSourceFile(before.fileName);
      if (!after || !isProjectFile(program, after) || isJavaScript(after)) return undefined;
      const changed = changedCode(before, after);
      const areSealed =
        Math.max(changed.before.length, changed.after.length) <= MOST_EDITED_PLACES &&
        areStatementsSealed(program, before, changed.before, earlier) &&
        areStatementsSealed(program, after, changed.after, latest);
      if (!areSealed || !pairNodes(before, after, changed, successors)) return undefined;
      all.before.push(...changed.before);
      all.after.push(...changed.after);
    }
    const follow = <Node extends ts.Node>(node: Node): Node | undefined =>
      successors.has(node) ? (successors.get(node) as Node | undefined) : node;
    return { ...all, files, follow };
  },
);

/** Whether the changed top-level statements of a file declare nothing that other code spells. */
function areStatementsSealed(
  program: ts.Program,
  file: ts.SourceFile,
  changed: readonly ts.Node[],
  all: readonly ts.SourceFile[],
): boolean {
  const statements = file.statements.filter((statement) => changed.includes(statement));
  if (statements.length === 0) return true;
  if (!ts.isExternalModule(file)) return false;
  const own = new Set(projectFiles(program).map(({ fileName }) => fileName));
  const project = all.filter(({ fileName }) => own.has(fileName));
  const isSpeltOutside = (text: string, files: readonly ts.SourceFile[]): boolean =>
    files.some((each) =>
      namesIn(each, text).some((name) => !changed.some((code) => contains(code, name))),
    );
  return statements.every((statement) => {
    const files = isExported(statement) ? project : [file];
    return namesSealing(statement)?.every((name) => !isSpeltOutside(name, files));
  });
}

function isExported(statement: ts.Statement): boolean {
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  return modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ?? false;
}

/** Records what each node of a file has become. Tells whether the trees agree outside the changes. */
function pairNodes(
  before: ts.SourceFile,
  after: ts.SourceFile,
  changed: ChangedCode,
  successors: Map<ts.Node, ts.Node | undefined>,
): boolean {
  const [olds, news] = [nodesOutside(before, changed.before), nodesOutside(after, changed.after)];
  for (const code of changed.before) walk(code, (node) => void successors.set(node, undefined));
  return (
    olds.length === news.length &&
    ts.isExternalModule(before) === ts.isExternalModule(after) &&
    olds.every((node, at) => {
      successors.set(node, news[at]);
      // An incremental parser moves nodes into the new tree, and so spoils the old one.
      return node.kind === news[at]?.kind && node !== news[at];
    })
  );
}

function nodesOutside(file: ts.SourceFile, changed: readonly ts.Node[]): ts.Node[] {
  const skipped = new Set(changed);
  const nodes: ts.Node[] = [];
  walk(file, (node) => !skipped.has(node) && nodes.push(node) > 0);
  return nodes;
}
