import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { walk } from "@typerung/analysis/syntax";
import ts from "typescript";

/** One error each, of the kinds that the baseline is full of. */
const MISTAKES = [
  'void "a b".split(" ")[1].length;',
  "const seeded: { note?: string } = { note: undefined };",
  "void Object.fromEntries([[1, 2]]).missing;",
  "const seeded = (untyped): unknown => untyped;",
  'void document.querySelector("a").href;',
];

/** Puts a mistake at the top of the longest function of some files, and returns the places. */
export function seedErrors(folder: string, paths: readonly string[], wanted: number): string[] {
  const places: string[] = [];
  for (const path of paths) {
    if (places.length === wanted) break;
    const text = readFileSync(join(folder, path), "utf8");
    const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
    const bodies: ts.Block[] = [];
    walk(file, (node) => {
      const isBody = ts.isBlock(node) && ts.isFunctionLike(node.parent);
      if (isBody && !ts.isConstructorDeclaration(node.parent)) bodies.push(node);
    });
    const [body] = bodies.sort((a, b) => b.getWidth() - a.getWidth());
    if (!body) continue;
    const at = body.statements.pos;
    const mistake = MISTAKES[places.length % MISTAKES.length] ?? "";
    writeFileSync(join(folder, path), `${text.slice(0, at)}\n${mistake}\n${text.slice(at)}`);
    places.push(`${path}:${file.getLineAndCharacterOfPosition(at).line + 2}`);
  }
  return places;
}
