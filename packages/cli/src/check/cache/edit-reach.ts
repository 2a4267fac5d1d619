import { append, reachable } from "@typerung/analysis/base";
import {
  areSealedBodies,
  isJavaScript,
  isSeenWithoutImport,
  parseWithinLimits,
} from "@typerung/analysis/project";
import { resultsOf, walk } from "@typerung/analysis/syntax";
import ts from "typescript";

/**
 * The files whose compiler errors some edits can change, or `undefined` for all. `edited` has each
 * edited file's earlier text. The program must have held the same files then, in the same order.
 */
export function reachOfEdits(
  program: ts.Program,
  edited: ReadonlyMap<ts.SourceFile, string>,
): ReadonlySet<ts.SourceFile> | undefined {
  const retyped: ts.SourceFile[] = [];
  for (const [after, text] of edited) {
    const before = parseWithinLimits(after.fileName, text, after.languageVersion);
    if (typeof before === "string") return undefined;
    if (!isJavaScript(after) && differOnlyInBodies(before, after)) continue;
    if (isSeenWithoutImport(before)) return undefined;
    retyped.push(after);
  }
  const importers = retyped.length > 0 ? importersIn(program) : undefined;
  const reached = [...reachable(retyped, (file) => importers?.get(file) ?? [])];
  return reached.some(isSeenWithoutImport) ? undefined : new Set([...reached, ...edited.keys()]);
}

function differOnlyInBodies(before: ts.SourceFile, after: ts.SourceFile): boolean {
  const [olds, news] = [closedBodiesIn(before), closedBodiesIn(after)];
  return (
    textAround(before, olds) === textAround(after, news) &&
    olds.every((old, at) => {
      const body = news[at];
      return body && (old.getText() === body.getText() || areSealedBodies(old, body));
    })
  );
}

/** The outermost bodies from which no return type is inferred. */
function closedBodiesIn(file: ts.SourceFile): ts.Node[] {
  const bodies: ts.Node[] = [];
  walk(file, (node) => {
    const owner = node.parent as ts.FunctionLikeDeclaration | undefined;
    if (!ts.isFunctionLike(owner) || owner.body !== node) return true;
    // A function expression that returns nothing gives `never` if it always throws.
    const isDeclared = ts.isFunctionDeclaration(owner) || ts.isClassLike(owner.parent);
    if (!owner.type && !(isDeclared && resultsOf(owner).length === 0)) return true;
    bodies.push(node);
    return false;
  });
  return bodies;
}

function textAround({ text }: ts.SourceFile, bodies: readonly ts.Node[]): string {
  const starts = [0, ...bodies.map(({ end }) => end)];
  return JSON.stringify(starts.map((start, at) => text.slice(start, bodies[at]?.getStart())));
}

/** The compiler's own lists, from which `tsc --incremental` works. No public function gives them. */
interface Specifiers {
  readonly imports: readonly ts.Node[];
  readonly moduleAugmentations: readonly ts.Node[];
}

/** It includes the imports of dependencies, of `declare module` blocks, and of JSX. */
function importersIn(program: ts.Program): Map<ts.SourceFile, ts.SourceFile[]> {
  const checker = program.getTypeChecker();
  const importers = new Map<ts.SourceFile, ts.SourceFile[]>();
  for (const file of program.getSourceFiles()) {
    const { imports, moduleAugmentations } = file as unknown as Specifiers;
    for (const specifier of [...imports, ...moduleAugmentations.filter(ts.isStringLiteral)]) {
      for (const module of checker.getSymbolAtLocation(specifier)?.declarations ?? []) {
        append(importers, module.getSourceFile(), file);
      }
    }
  }
  return importers;
}
