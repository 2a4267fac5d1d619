import ts from "typescript";
import { nodeAround } from "../syntax/index.ts";

/** A node as another program has it. Projects with different options each parse a file that they share. */
export function twinIn<Node extends ts.Node>(program: ts.Program, node: Node): Node | undefined {
  const home = node.getSourceFile();
  const file = program.getSourceFile(home.fileName);
  if (!file || file === home) return file && node;
  // Only a bound file has parents.
  program.getTypeChecker();
  const start = node.getStart();
  const inner = nodeAround(file, { start, length: node.end - start });
  return ts.findAncestor(inner, (each): each is Node => each.kind === node.kind);
}
