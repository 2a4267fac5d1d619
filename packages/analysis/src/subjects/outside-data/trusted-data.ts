import ts from "typescript";
import { followValue, type Holder, Walker } from "../../flow/index.ts";
import { declarationsRead, makesClaim, settledType } from "../../types/index.ts";
import { usesInFile } from "../../uses/index.ts";
import { checksOn, covers, readAt, type Validation } from "./checks.ts";
import { type Input, inputsIn } from "./inputs.ts";
import { type CheckFinder, isCheckedInPlace, isCheckedNext } from "./nearby-checks.ts";
import { type Carrier, holding, judgeStep } from "./next-step.ts";

/** Outside data that gains a type with no check. */
export interface TrustedData extends Carrier {
  readonly source: Input;
  /** The type that the data is taken to have, once any promise of it has settled. */
  readonly type: ts.Type;
  /** What to underline: the cast, the annotated parameter, or else the data itself. */
  readonly at: ts.Node;
}

export interface TrustOptions {
  readonly sources: readonly string[];
  readonly validators: readonly string[];
}

/** For each source in a file, the first place where its data is taken on trust. */
export function trustedDataIn(
  program: ts.Program,
  file: ts.SourceFile,
  { sources, validators }: TrustOptions,
): TrustedData[] {
  const context = { program, validators };
  const checks = new Map<readonly ts.Identifier[], Validation[]>();
  const search: Search = {
    ...context,
    // Shared by all sources, so that data from many that meets in one variable is followed once.
    walker: new Walker(),
    checksOf(variable) {
      const uses = usesInFile(program.getTypeChecker(), variable);
      const found = checks.get(uses) ?? checksOn(context, variable);
      checks.set(uses, found);
      return found;
    },
  };
  return inputsIn(program, file, sources).flatMap((source) => trace(search, source));
}

interface Search extends CheckFinder {
  readonly walker: Walker;
}

function trace(search: Search, source: Input): TrustedData[] {
  const checker = search.program.getTypeChecker();
  const { node } = source;
  const own = checker.getTypeAtLocation(node);
  const type = settledType(checker, own);
  const isPromised = type !== own;
  // `response.json<User>()`, or the body of a `Request<Params, Reply, User>`.
  const isPretyped =
    makesClaim(checker, type) && (!ts.isCallExpression(node) || !!node.typeArguments);
  if (ts.isBindingElement(node))
    return isPretyped ? [] : follow(search, source, holding(node, false));
  const start = { node, isPromised };
  if (!isPretyped)
    return isCheckedInPlace(search, node) ? [] : follow(search, source, holding(node, isPromised));
  // `const name = request.body.name` is a step towards `typeof name`.
  const isChecked =
    isCheckedNext(search, node) ||
    isCheckedNext(search, readAt(node).node) ||
    isCheckedInPlace(search, node);
  return isChecked ? [] : [{ ...start, source, type, at: node }];
}

function follow(search: Search, source: Input, start: Holder): TrustedData[] {
  const { program, walker } = search;
  const checker = program.getTypeChecker();
  const assignedAt = new Map<ts.Node | undefined, number>();
  const found: TrustedData[] = [];
  // Each call of a function that returns the data is an input of its own.
  const origins = [start];
  for (const origin of origins) {
    const count = found.length;
    followValue(
      program,
      [origin],
      {
        passes: [
          "casts",
          "await",
          "choices",
          "literals",
          "methods",
          "assignments",
          "elements",
          "members",
        ],
        redirect({ node, path }, step) {
          if (found.length > count) return [];
          const carrier = { node, isPromised: path.length > 0 };
          if (step.kind === "assignment")
            assignedAt.set(declarationsRead(checker, step.to.left)[0], step.to.end);
          const verdict = judgeStep(search, carrier, step);
          if (!verdict || "length" in verdict) return verdict;
          if ("calls" in verdict) origins.push(...verdict.calls);
          else if (!isCheckedNext(search, verdict.at))
            found.push({
              ...carrier,
              source,
              type: settledType(checker, verdict.type),
              at: verdict.at,
            });
          return [];
        },
        chooseUses: (uses, variable) =>
          uses.filter(
            ({ name }) =>
              name.getSourceFile() === source.node.getSourceFile() &&
              name.pos >= (assignedAt.get(variable) ?? 0) &&
              ts.isIdentifier(name) &&
              !isCheckedBefore(search, name),
          ),
      },
      walker,
    );
  }
  return found;
}

function isCheckedBefore(search: Search, use: ts.Identifier): boolean {
  const read = readAt(use);
  return search
    .checksOf(use)
    .some((check) => check.node.pos <= read.node.pos && covers(check, read));
}
