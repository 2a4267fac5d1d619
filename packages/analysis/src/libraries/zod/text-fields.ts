import ts from "typescript";
import { calleeName } from "../../syntax/index.ts";
import type { ProjectView } from "../shared/project-view.ts";
import { type Chain, chainsIn, type Narrowing, type TextField } from "../shared/text-fields.ts";

const MODULES = /^zod(?:\/|$)/;

/** Checks that a list of values makes needless. */
const MEASURES = /^(?:min|max|length|nonempty)$/;
/** Methods that an enum has too. */
const WRAPS = /^(?:optional|nullable|nullish|default|catch|describe|meta|readonly)$/;
const TIDIES = /^(?:trim|toLowerCase|toUpperCase)$/;

/** The fields that are `z.string()`, with no format or transformation of their own. */
export function stringFields({ checker }: ProjectView, file: ts.SourceFile): TextField[] {
  if (!file.text.includes("zod")) return [];
  const chains = chainsIn(checker, file, MODULES, (call) => calleeName(call) === "string");
  return chains.flatMap((chain): TextField[] => {
    const { declaration, calls } = chain;
    const methods = calls.slice(1).map(calleeName);
    if (!methods.every((name) => [MEASURES, WRAPS, TIDIES].some((it) => it.test(name)))) return [];
    const defaultValue = calls.find((call) => calleeName(call) === "default")?.arguments[0];
    const isTidied = methods.some((name) => TIDIES.test(name));
    return [{ declaration, defaultValue, narrowing: isTidied ? undefined : asEnum(chain) }];
  });
}

function asEnum({ calls }: Chain): Narrowing | undefined {
  const [first] = calls;
  const callee = first.expression;
  const checks = calls.filter((call) => MEASURES.test(calleeName(call)));
  // A message of the author's own would be lost, and `z.coerce` has no enum.
  const hasMessage = first.arguments.length > 0 || checks.some((it) => !isBareCheck(it));
  if (hasMessage || !ts.isPropertyAccessExpression(callee) || !ts.isIdentifier(callee.expression))
    return undefined;
  const { end } = checks.at(-1) ?? first;
  return { takes: "list", start: callee.name.getStart(), end, around: ["enum(", ")"] };
}

function isBareCheck(check: ts.CallExpression): boolean {
  return check.arguments.every(ts.isNumericLiteral);
}
