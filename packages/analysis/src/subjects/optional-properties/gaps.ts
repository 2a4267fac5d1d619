import { isObjectType, isTypeReference, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { DEEPEST_GAP, MOST_GAP_PAIRS } from "../../base/index.ts";
import { isGapBetween, isOptional, isUndefined } from "./undefined-values.ts";

/** A property that may hold `undefined`, meeting one that does not allow it. */
export interface Gap {
  /** Absent where the value is not read from a property. */
  readonly source: ts.Symbol | undefined;
  readonly target: ts.Symbol;
}

interface Comparison {
  readonly gaps: readonly Gap[];
  /** How many differences no `| undefined` would mend. */
  readonly misfits: number;
}

const FITS: Comparison = { gaps: [], misfits: 0 };
const MISFIT: Comparison = { gaps: [], misfits: 1 };

/**
 * The gaps, at any depth, between a type and whichever of the targets it comes nearest to.
 * The checker must have `exactOptionalPropertyTypes` on.
 */
export function gapsBetween(
  checker: ts.TypeChecker,
  from: ts.Type,
  targets: readonly ts.Type[],
): readonly Gap[] {
  const known = new Map<ts.Type, Map<ts.Type, Comparison>>();
  let pairs = 0;

  function compare(source: ts.Type, target: ts.Type, depth: number): Comparison {
    const row = known.get(source) ?? new Map<ts.Type, Comparison>();
    const seen = row.get(target);
    if (seen) return seen;
    if (checker.isTypeAssignableTo(source, target)) return FITS;
    if (depth > DEEPEST_GAP || ++pairs > MOST_GAP_PAIRS) return FITS;
    known.set(source, row.set(target, FITS));
    const comparison = compareAnew(source, target, depth + 1);
    row.set(target, comparison);
    return comparison;
  }

  function compareAnew(source: ts.Type, target: ts.Type, depth: number): Comparison {
    if (source.isUnion()) return all(source.types.map((each) => compare(each, target, depth - 1)));
    if (target.isUnion()) return best(target.types.map((each) => compare(source, each, depth - 1)));
    if (target.isIntersection()) {
      return all(target.types.map((each) => compare(source, each, depth - 1)));
    }
    // The type parameter of a call that failed to resolve could have been anything.
    if (target.flags & ts.TypeFlags.Instantiable) {
      const constraint = target.getConstraint();
      return constraint && constraint !== target ? compare(source, constraint, depth) : FITS;
    }
    const apparent = source.flags & ts.TypeFlags.Instantiable ? source.getConstraint() : source;
    if (!apparent || !isObjectType(target)) return MISFIT;
    if (apparent !== source) return compare(apparent, target, depth);
    if (!isObjectType(source) && !source.isIntersection()) return MISFIT;
    return (
      compareContents(source, target, depth) ??
      all([...compareProperties(source, target, depth), compareCalls(source, target, depth)])
    );
  }

  /** Containers differ by what they hold, which is far cheaper to see than all their methods. */
  function compareContents(
    source: ts.Type,
    target: ts.Type,
    depth: number,
  ): Comparison | undefined {
    if (isTypeReference(source) && isTypeReference(target) && source.target === target.target) {
      const others = checker.getTypeArguments(target);
      const byArgument = all(
        checker.getTypeArguments(source).map((argument, index) => {
          const other = others[index] ?? argument;
          const forward = compare(argument, other, depth);
          return forward === FITS ? { ...compare(other, argument, depth), misfits: 0 } : forward;
        }),
      );
      if (byArgument.gaps.length > 0 || isForeign(target)) return byArgument;
    }
    if (checker.isArrayType(target) || checker.isTupleType(target)) {
      const [element, other] = [source.getNumberIndexType(), target.getNumberIndexType()];
      return element && other ? compare(element, other, depth) : MISFIT;
    }
    const promised = target.getProperty("then") && checker.getAwaitedType(target);
    if (!promised || promised === target) return undefined;
    const awaited = checker.getAwaitedType(source);
    return awaited && awaited !== source ? compare(awaited, promised, depth) : MISFIT;
  }

  function compareProperties(source: ts.Type, target: ts.Type, depth: number): Comparison[] {
    const offered = new Map(source.getProperties().map((each) => [each.escapedName, each]));
    const wanted = target.getProperties();
    const typeOf = (property: ts.Symbol): ts.Type => checker.getTypeOfSymbol(property);
    const indexed = target.getStringIndexType();
    if (indexed && wanted.length === 0) {
      const values = [source.getStringIndexType() ?? [], [...offered.values()].map(typeOf)].flat();
      return values.map((value) => compare(value, indexed, depth));
    }
    const pairings = wanted.map((want) => ({ want, have: offered.get(want.escapedName) }));
    const missing = pairings.filter(({ want, have }) => !have && !isOptional(want));
    const isUnrelated = wanted.length > 0 && pairings.every(({ have }) => !have);
    if (missing.length > 0 || isUnrelated) return [{ gaps: [], misfits: 1 + missing.length }];
    const isOtherVariant = pairings.some(
      ({ want, have }) =>
        have &&
        typeOf(have).isLiteral() &&
        !checker.isTypeAssignableTo(typeOf(have), typeOf(want)) &&
        typeOf(want).isLiteral(),
    );
    if (isOtherVariant) return [{ gaps: [], misfits: wanted.length }];

    return pairings.flatMap(({ want, have }) => {
      if (!have) return [];
      const isOpen = isGapBetween(checker, have, want);
      const defined = unionConstituents(typeOf(have)).filter((each) => !isUndefined(each));
      return [
        isOpen
          ? { gaps: [{ source: have, target: want }], misfits: isOptional(want) ? 0 : 1 }
          : FITS,
        ...defined.map((each) => compare(each, typeOf(want), depth)),
      ];
    });
  }

  function compareCalls(source: ts.Type, target: ts.Type, depth: number): Comparison {
    const [have, want] = [source, target].map((type) => type.getCallSignatures().at(-1));
    if (!want) return FITS;
    if (!have) return MISFIT;
    // Two generic signatures have unrelated type parameters, and each look at them makes new types.
    if (have.typeParameters && want.typeParameters) return FITS;
    const parameters = want.parameters.flatMap((given, index) => {
      const taken = have.parameters[index];
      if (!taken) return [];
      return compare(checker.getTypeOfSymbol(given), checker.getTypeOfSymbol(taken), depth);
    });
    const isIgnored = want.getReturnType().flags & ts.TypeFlags.Void;
    return all([
      ...parameters,
      isIgnored ? FITS : compare(have.getReturnType(), want.getReturnType(), depth),
    ]);
  }

  return best(targets.map((target) => compare(from, target, 0))).gaps;
}

function isForeign(type: ts.Type): boolean {
  return !!type.getSymbol()?.declarations?.[0]?.getSourceFile().fileName.includes("/node_modules/");
}

function all(parts: readonly Comparison[]): Comparison {
  return {
    gaps: [...new Set(parts.flatMap(({ gaps }) => gaps))],
    misfits: parts.reduce((sum, { misfits }) => sum + misfits, 0),
  };
}

/** The alternative that is nearest to fitting. Between misfits, one with gaps explains more. */
function best(alternatives: readonly Comparison[]): Comparison {
  const distance = ({ gaps, misfits }: Comparison): number =>
    misfits > 0 && gaps.length === 0 ? Infinity : misfits * MOST_GAP_PAIRS + gaps.length;
  return alternatives.reduce((a, b) => (distance(b) < distance(a) ? b : a), MISFIT);
}
