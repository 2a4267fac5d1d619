import ts from "typescript";
import { cachedWithin } from "../../base/index.ts";
import { walk } from "../../syntax/index.ts";
import { isSlip } from "./slips.ts";

/** A name that needs another `lib` or an `@types` package. It is spelt out in full. */
const MISSING_DECLARATIONS = new Set([2550, 2580, 2581, 2582, 2583, 2584, 2591, 2592, 2593]);

/** Half-typed code in the function around a node, or else in its top-level statement. */
export function slipAround(program: ts.Program, node: ts.Node): ts.Node | undefined {
  const region = ts.findAncestor(
    node,
    (each) => ts.isSourceFile(each) || ts.isSourceFile(each.parent) || hasBody(each),
  );
  return region && confirmedSlipIn(program, region);
}

function hasBody(node: ts.Node): boolean {
  return ts.isFunctionLike(node) && "body" in node;
}

const confirmedSlipIn = cachedWithin((program: ts.Program, region: ts.Node) => {
  const suspects = slipsIn(program, region, () => true);
  if (suspects.length === 0) return undefined;
  // The compiler has the last word, and honours `@ts-expect-error`.
  const errors = program
    .getSemanticDiagnostics(region.getSourceFile())
    .filter(({ code }) => !MISSING_DECLARATIONS.has(code));
  return suspects.find(({ parent }) =>
    errors.some(({ start = -1 }) => parent.pos <= start && start < parent.end),
  );
});

/** Half-typed code on the lines of a file that an earlier text of it does not have. */
export function slipInNewLines(
  program: ts.Program,
  file: ts.SourceFile,
  earlier: string,
): ts.Node | undefined {
  const linesOf = (text: string): string[] => text.split(/\r\n|[\n\r\u2028\u2029]/);
  const known = new Set(linesOf(earlier).map((line) => line.trim()));
  const newBefore = [0];
  for (const line of linesOf(file.text)) {
    newBefore.push((newBefore.at(-1) ?? 0) + (known.has(line.trim()) ? 0 : 1));
  }
  const lineAt = (offset: number): number => file.getLineAndCharacterOfPosition(offset).line;
  const isNew = (node: ts.Node): boolean =>
    newBefore[lineAt(node.getStart(file))] !== newBefore[lineAt(node.end) + 1];
  return slipsIn(program, file, isNew)[0];
}

function slipsIn(program: ts.Program, root: ts.Node, enter: (node: ts.Node) => boolean): ts.Node[] {
  const checker = program.getTypeChecker();
  const slips: ts.Node[] = [];
  walk(root, (node) => {
    if (!enter(node)) return false;
    if (isSlip(checker, node)) slips.push(node);
    return true;
  });
  return slips;
}
