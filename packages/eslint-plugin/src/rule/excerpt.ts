import ts from "typescript";

const LONGEST = 48;

/** A node's code on one line, short enough for a message. A long call loses its arguments first. */
export function excerpt(node: ts.Node): string {
  const oneLine = (part: ts.Node): string =>
    part
      .getText()
      .replace(/\s*\n\s*(?=\??\.)/g, "")
      .replace(/\s+/g, " ");
  const whole = oneLine(node);
  if (whole.length <= LONGEST) return whole;
  const short = ts.isCallExpression(node) ? `${oneLine(node.expression)}(…)` : whole;
  return short.length <= LONGEST ? short : `${short.slice(0, LONGEST - 1)}…`;
}
