import ts from "typescript";
import { cachedPer, groupBy } from "../../../base/index.ts";
import type { Holder } from "../../../flow/index.ts";
import { type CliOption, keysOf, LIBRARIES, type ParsedOptions } from "../../../libraries/index.ts";
import { textsOf } from "../../../types/index.ts";
import { viewOf } from "../../../uses/index.ts";
import { isValidated } from "../environment/env-checks.ts";
import { testsOf } from "./option-checks.ts";
import { type Claim, claimOn, claimWithin } from "./option-claims.ts";
import { holdersOfOption, isTidying } from "./option-flow.ts";

/** An option that nothing checks, at one place that takes it to be one of some values or a number. */
export interface UncheckedOption {
  readonly option: CliOption;
  readonly claim: Claim;
  /** Whether the option is to have just those values, as far as its default and other uses show. */
  readonly isWholeSet: boolean;
}

function parsedOptionsIn(program: ts.Program): ParsedOptions[] {
  return LIBRARIES.flatMap(({ parsedOptions }) => parsedOptions?.(viewOf(program)) ?? []).filter(
    ({ options }) => options.size > 0,
  );
}

interface Usage {
  readonly option: CliOption;
  readonly values: readonly ts.Expression[];
  readonly claims: readonly Claim[];
  /** Whether the object that holds it goes through a validator. */
  readonly isValidated: boolean;
}

/** The project's unchecked options, by the file that makes each claim. */
export const uncheckedOptions = cachedPer(
  (program: ts.Program): ReadonlyMap<ts.SourceFile, UncheckedOption[]> => {
    const usages = parsedOptionsIn(program).flatMap((parsed) => usagesOf(program, parsed));
    // Several calls can hand over one option, and a check in a hook or in `setup` serves them all.
    const byOption = groupBy(usages, ({ option }) => option.site?.node ?? option);
    const found = [...byOption.values()].flatMap((group) => judge(program, group));
    const distinct = [...groupBy(found, ({ claim }) => claim.at).values()].flatMap((atOnePlace) => [
      ...new Map(atOnePlace.map((it) => [it.option.label, it])).values(),
    ]);
    return groupBy(distinct, ({ claim }) => claim.at.getSourceFile());
  },
);

function usagesOf(program: ts.Program, { root, options }: ParsedOptions): Usage[] {
  const checker = program.getTypeChecker();
  return Array.from(
    groupBy(options, ([, option]) => option),
    ([option, entries]) => {
      const paths = entries.map(([path]) => path);
      const holders = holdersOfOption(program, root, paths);
      const values = holders.filter(({ path }) => path.length === 0).map(({ node }) => node);
      const objects = holders.filter(({ path }) => typeof path[0] === "string");
      const [whole] = [
        ...paths.map((path) =>
          claimWithin(checker, root, checker.getTypeAtLocation(root), keysOf(path)),
        ),
        ...objects.map((object) => claimOnObject(checker, object)),
      ].filter((claim) => claim !== undefined);
      const claims = [
        ...(whole ? [whole] : []),
        ...values.flatMap((node) => claimOn(program, node) ?? []),
      ];
      const validated = objects.some(
        ({ node }) => ts.isCallExpression(node.parent) && isValidated(program, node),
      );
      return { option, values, claims, isValidated: validated };
    },
  );
}

function claimOnObject(
  checker: ts.TypeChecker,
  { node, path }: Holder<ts.Expression>,
): Claim | undefined {
  const { parent } = node;
  if (ts.isAssertionExpression(parent))
    return claimWithin(checker, parent, checker.getTypeAtLocation(parent), path);
  const type = checker.getContextualType(node);
  // A `Partial<Config>` that is handed on is one layer of a config, which is checked once merged.
  const isLayer = !ts.isVariableDeclaration(parent) && type && isPartial(type);
  return isLayer ? undefined : claimWithin(checker, node, type, path);
}

function isPartial(type: ts.Type): boolean {
  return type.getNonNullableType().aliasSymbol?.name.includes("Partial") ?? false;
}

function judge(program: ts.Program, usages: readonly Usage[]): UncheckedOption[] {
  const option = usages[0]?.option;
  if (!option || usages.some((usage) => usage.isValidated)) return [];
  const claims = usages.flatMap((usage) => usage.claims);
  const choices = claims.filter(({ kind }) => kind !== "number");
  // yargs makes a number of what looks like one. Commander never does, and no check changes that.
  const numbers = option.site?.kind.startsWith("commander")
    ? claims.filter(({ kind }) => kind === "number").slice(0, 1)
    : [];
  return [
    ...numbers.map((claim) => ({ option, claim, isWholeSet: false })),
    ...(choices.length > 0 ? judgeChoices(program, option, usages, choices) : []),
  ];
}

function judgeChoices(
  program: ts.Program,
  option: CliOption,
  usages: readonly Usage[],
  claims: readonly Claim[],
): UncheckedOption[] {
  const uses = usages.flatMap(({ values }) => values);
  const { isChecked, compared } = testsOf(program, uses);
  if (isChecked) return [];
  const defaults = textsOf(program.getTypeChecker(), option.defaultValue);
  const known = new Set([...compared, ...defaults, ...claims.flatMap(({ values }) => values)]);
  const isTidied = uses.some(isTidying);
  return claims
    .filter(({ values }) => !values.every((value) => compared.has(value)))
    .map((claim) => ({
      option,
      claim,
      isWholeSet: !isTidied && claim.values.length === known.size,
    }));
}
