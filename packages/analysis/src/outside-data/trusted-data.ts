import ts from "typescript";
import { usesInFile } from "../project/uses-in-file.ts";
import { type Check, checksOn, covers, readAt } from "./checks.ts";
import { makesClaim, settledType } from "./claims.ts";
import { type CheckFinder, isCheckedInPlace, isCheckedNext } from "./nearby-checks.ts";
import { type Carrier, nextStep } from "./next-step.ts";
import { type Source, sourcesIn } from "./sources.ts";

/** Outside data that gains a type with no check. */
export interface TrustedData extends Carrier {
  readonly source: Source;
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
  const checks = new Map<readonly ts.Identifier[], Check[]>();
  const search: Search = {
    ...context,
    // Shared by all sources, so that data from many that meets in one variable is followed once.
    followed: new Set(),
    checksOf(variable) {
      const uses = usesInFile(program.getTypeChecker(), variable);
      const found = checks.get(uses) ?? checksOn(context, variable);
      checks.set(uses, found);
      return found;
    },
  };
  return sourcesIn(program, file, sources).flatMap((source) => trace(search, source));
}

interface Search extends CheckFinder {
  readonly followed: Set<unknown>;
}

function trace(search: Search, source: Source): TrustedData[] {
  const checker = search.program.getTypeChecker();
  const { node } = source;
  const own = checker.getTypeAtLocation(node);
  const type = settledType(checker, own);
  const isPromised = type !== own;
  // `response.json<User>()`, or the body of a `Request<Params, Reply, User>`.
  const isPretyped =
    makesClaim(checker, type) && (!ts.isCallExpression(node) || !!node.typeArguments);
  if (ts.isBindingElement(node)) {
    return follow(search, source, isPretyped ? [] : readsOf(search, node.name, false));
  }
  const start = { node, isPromised };
  if (!isPretyped) return isCheckedInPlace(search, node) ? [] : follow(search, source, [start]);
  // `const name = request.body.name` is a step towards `typeof name`.
  const isChecked =
    isCheckedNext(search, node) ||
    isCheckedNext(search, readAt(node).node) ||
    isCheckedInPlace(search, node);
  return isChecked ? [] : [{ ...start, source, type, at: node }];
}

function follow(search: Search, source: Source, starts: Carrier[]): TrustedData[] {
  const checker = search.program.getTypeChecker();
  const found: TrustedData[] = [];
  // Each call of a function that returns the data is a source of its own.
  const origins = [starts];
  for (const origin of origins) {
    const pending = origin.toReversed();
    for (let carrier = pending.pop(); carrier; carrier = pending.pop()) {
      if (search.followed.has(carrier.node)) continue;
      search.followed.add(carrier.node);
      const step = nextStep(search, carrier);
      if (!step) continue;
      if (step.kind === "moves") pending.push(step.to);
      else if (step.kind === "returns") origins.push(...step.calls.map((call) => [call]));
      else if (step.kind === "stored") {
        pending.push(...readsOf(search, step.name, step.isPromised, step.from).reverse());
      } else if (!isCheckedNext(search, step.at)) {
        const type = settledType(checker, step.type);
        found.push({ ...carrier, source, type, at: step.at });
        break;
      }
    }
  }
  return found;
}

/** The uses of the variables in a binding, from some offset on, that no check comes before. */
function readsOf(search: Search, name: ts.BindingName, isPromised: boolean, from = 0): Carrier[] {
  if (!ts.isIdentifier(name)) {
    return [...name.elements]
      .filter(ts.isBindingElement)
      .flatMap((element) => readsOf(search, element.name, false))
      .sort((a, b) => a.node.pos - b.node.pos);
  }
  const uses = usesInFile(search.program.getTypeChecker(), name);
  if (search.followed.has(uses)) return [];
  search.followed.add(uses);
  const checks = search.checksOf(name);
  return uses
    .filter((use) => {
      const read = readAt(use);
      return (
        use.pos >= from &&
        !checks.some((check) => check.node.pos <= read.node.pos && covers(check, read))
      );
    })
    .map((node) => ({ node, isPromised }));
}
