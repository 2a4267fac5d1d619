import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

interface Directive {
  readonly type: "disable" | "enable" | "disable-line" | "disable-next-line";
  readonly node: TSESTree.Comment;
  readonly value: string;
}

/** ESLint has this method; typescript-eslint's type for its source code does not list it. */
interface WithDirectives {
  getDisableDirectives(): { directives: Directive[] };
}

/**
 * Tells where an `eslint-disable` comment turns a rule off. ESLint drops those reports only
 * afterwards, by when their edits would be part of a fix shared with other findings.
 */
export function disabledPlaces(
  sourceCode: Readonly<TSESLint.SourceCode>,
  rule: string,
): (place: TSESTree.Position) => boolean {
  const directives = (sourceCode as typeof sourceCode & WithDirectives)
    .getDisableDirectives()
    .directives.filter((directive) => covers(directive, rule));
  const lines = new Set<number>();
  const switches: Directive[] = [];
  for (const directive of directives) {
    const { start, end } = directive.node.loc;
    if (directive.type === "disable-line") lines.add(start.line);
    else if (directive.type === "disable-next-line") lines.add(end.line + 1);
    else switches.push(directive);
  }
  return (place) =>
    lines.has(place.line) ||
    switches.findLast(({ node }) => !isAfter(node.loc.start, place))?.type === "disable";
}

function covers({ value }: Directive, rule: string): boolean {
  const named = value.split(",").map((name) => name.replace(/["'\s]/g, ""));
  return named.includes(rule) || named.join("") === "";
}

function isAfter(a: TSESTree.Position, b: TSESTree.Position): boolean {
  return (a.line - b.line || a.column - b.column) > 0;
}
