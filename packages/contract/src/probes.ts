import ts from "typescript";

/** A piece of JavaScript that runs as one: a statement, a clause, or an arrow's expression. */
export interface Step {
  /** The outermost function around it, by name, or "" at the top level. */
  readonly owner: string;
  /** Its text without the steps inside it, and without layout. */
  readonly text: string;
}

export interface Probed {
  readonly steps: readonly Step[];
  /** The code, which now calls `probe(index)` as it starts each step. */
  readonly code: string;
}

/** Puts a call of `probe` before each step of a script. */
export function withProbes(script: string, probe: string): Probed {
  const file = ts.createSourceFile("script.js", script, ts.ScriptTarget.Latest, true);
  const steps: Step[] = [];

  function visit(node: ts.Node, outer: string): { code: string; text: string } {
    const owner = outer || (ts.isFunctionLike(node) ? nameOf(node) : "");
    let [code, text, at] = ["", "", node.pos];
    ts.forEachChild(node, (child) => {
      const between = script.slice(at, child.pos);
      const inner = visit(child, owner);
      code += between + inner.code;
      text += between + inner.text;
      at = child.end;
    });
    code += script.slice(at, node.end);
    text += script.slice(at, node.end);

    const call = `${probe}(${steps.length})`;
    const probed = probedForm(node, code, call);
    if (probed === undefined) return { code, text };
    steps.push({ owner: outer, text: text.replace(/\belse\b|[\s{}]/g, "") });
    return { code: probed, text: "" };
  }

  return { code: visit(file, "").code, steps };
}

function probedForm(node: ts.Node, code: string, call: string): string | undefined {
  const { parent } = node;
  if (ts.isSourceFile(node) || ts.isBlock(node)) return undefined;
  if (ts.isCaseOrDefaultClause(node)) {
    const head = node.statements.pos - node.pos;
    return `${code.slice(0, head)}${call};${code.slice(head)}`;
  }
  if (ts.isArrowFunction(parent) && parent.body === node) return `(${call},${code})`;
  // A directive must stay first, and a label next to its loop.
  const isDirective = ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);
  if (!ts.isStatement(node) || isDirective || ts.isLabeledStatement(parent)) return undefined;
  return "statements" in parent ? `${call};${code}` : `{${call};${code}}`;
}

function nameOf(fn: ts.SignatureDeclaration): string {
  for (let node: ts.Node = fn; !ts.isSourceFile(node); node = node.parent) {
    const name = ts.isBinaryExpression(node)
      ? node.left
      : ts.getNameOfDeclaration(node as ts.Declaration);
    if (name) return name.getText().replace(/^exports\./, "");
  }
  return "an unnamed function";
}
