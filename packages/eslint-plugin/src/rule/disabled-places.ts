import type { TSESTree } from "@typescript-eslint/utils";

/** An `eslint-disable` or `eslint-enable` comment, as ESLint describes it. */
export interface Directive {
  readonly type: string;
  readonly node: { readonly loc: TSESTree.SourceLocation };
  /** The rules that it names, with commas between. */
  readonly value: string;
}

/** Tells where a file's `eslint-disable` comments turn a rule off. */
export function disabledPlaces(
  directives: readonly Directive[],
  rule: string,
): (place: TSESTree.Position) => boolean {
  const lines = new Set<number>();
  const switches: Directive[] = [];
  for (const directive of directives.filter((each) => covers(each, rule))) {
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
