import { cachedPer } from "@typerung/analysis/base";
import ts from "typescript";
import type { Build } from "./build.ts";

/** A place that has an error under some flags, in a file as it is on disk. */
export interface Spot {
  readonly file: ts.SourceFile;
  readonly start: number;
}

/** What a forecast checks, besides the files that its draft edits. All else counts as free of errors. */
export interface Focus {
  /** The files to check whole. Those with errors under the project's own options must be here. */
  readonly paths: ReadonlySet<string>;
  /** By path. Of these files, it may be enough to check a few functions. */
  readonly spots: ReadonlyMap<string, readonly Spot[]>;
  /** What edits can break in a build, if that is more or less than the edited code. */
  readonly reachOfEdits?: (build: Build) => "importers" | "nothing";
}

/** A file cut in two: the bodies of its outermost functions, and the text between them. */
interface Cut {
  readonly bodies: readonly ts.Node[];
  readonly outline: string;
}

const cutOf = cachedPer((file: ts.SourceFile): Cut => {
  const bodies: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    const body = ts.isFunctionLike(node) && "body" in node ? node.body : undefined;
    if (body) bodies.push(body);
    else ts.forEachChild(node, visit);
  };
  visit(file);
  const between = [...bodies, undefined].map((body, at) =>
    file.text.slice(bodies[at - 1]?.end, body?.pos),
  );
  return { bodies, outline: between.join("\0") };
});

/**
 * The statements and class members whose functions hold a spot, or have been edited since. It is
 * `undefined` where the whole file must be checked.
 */
export function partsToCheck(
  file: ts.SourceFile,
  spots: readonly Spot[],
  options: ts.CompilerOptions,
): ts.Node[] | undefined {
  const original = spots[0]?.file;
  // The compiler finds an unused comment or name, and what it cannot declare, only in a whole file.
  if (!original || file.text.includes("@ts-expect-error")) return undefined;
  const { noUnusedLocals, noUnusedParameters, declaration, composite } = options;
  const isEdited = file.text !== original.text;
  if (isEdited && (noUnusedLocals || noUnusedParameters || declaration || composite))
    return undefined;

  const [before, after] = [cutOf(original), cutOf(file)];
  const troubled = new Set(
    spots.map(({ start }) => before.bodies.findIndex(({ pos, end }) => pos < start && start < end)),
  );
  if (troubled.has(-1) || before.outline !== after.outline) return undefined;
  const due = after.bodies.filter(
    (body, at) => troubled.has(at) || body.getFullText() !== before.bodies[at]?.getFullText(),
  );
  return [...new Set(due.map((body) => ts.findAncestor(body, isPart) ?? body))];
}

function isPart(node: ts.Node): boolean {
  const { parent } = node;
  const isMember = ts.isClassElement(node) && ts.isClassDeclaration(parent);
  return ts.isSourceFile(isMember ? parent.parent : parent);
}
