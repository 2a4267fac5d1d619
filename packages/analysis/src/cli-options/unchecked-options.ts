import ts from "typescript";
import { cachedPer } from "../cache.ts";
import { append, groupBy } from "../multimap.ts";
import { isValidated } from "../outside-data/env-checks.ts";
import { projectFiles } from "../project/files.ts";
import { cittySources } from "./citty.ts";
import type { CliOption, Source } from "./cli-option.ts";
import { commanderSources } from "./commander.ts";
import { textsOf } from "./declared-values.ts";
import { testsOf } from "./option-checks.ts";
import { type Claim, claimOn, claimWithin } from "./option-claims.ts";
import { type Holder, holdersOf } from "./option-flow.ts";
import { parseArgsSources } from "./parse-args.ts";
import { yargsSources } from "./yargs.ts";

/** An option that nothing checks, at one place that takes it to be one of some values or a number. */
export interface UncheckedOption {
  readonly option: CliOption;
  readonly claim: Claim;
  /** Whether the option is to have just those values, as far as its default and other uses show. */
  readonly isWholeSet: boolean;
}

const LIBRARY = /["'](?:commander|@commander-js\/extra-typings|yargs|citty)["'/]|\bparseArgs\b/g;

const mentionsIn = cachedPer(
  ({ text }: ts.SourceFile): string => text.match(LIBRARY)?.join() ?? "",
);

function sourcesIn(program: ts.Program): Source[] {
  const checker = program.getTypeChecker();
  const files = projectFiles(program).filter(({ isDeclarationFile }) => !isDeclarationFile);
  const naming = (word: string): ts.SourceFile[] =>
    files.filter((file) => mentionsIn(file).includes(word));
  // A parser that one file makes can be used in another, which does not import the library.
  return [
    ...(naming("commander").length > 0 ? commanderSources(program, files) : []),
    ...(naming("yargs").length > 0 ? yargsSources(program, files) : []),
    ...naming("citty").flatMap((file) => cittySources(checker, file)),
    ...naming("parseArgs").flatMap((file) => parseArgsSources(checker, file)),
  ].filter(({ options }) => options.size > 0);
}

interface Usage {
  readonly option: CliOption;
  readonly holders: readonly Holder[];
  readonly claims: readonly Claim[];
  /** Whether the object that holds it goes through a validator. */
  readonly isValidated: boolean;
}

/** The project's unchecked options, by the file that makes each claim. */
export const uncheckedOptions = cachedPer(
  (program: ts.Program): ReadonlyMap<ts.SourceFile, UncheckedOption[]> => {
    const usages = sourcesIn(program).flatMap((source) => usagesOf(program, source));
    // Several sources can hand over one option, and a check in a hook or in `setup` serves them all.
    const byOption = groupBy(usages, ({ option }) => option.site?.node ?? option);
    const found = [...byOption.values()].flatMap((group) => judge(program, group));
    const distinct = [...groupBy(found, ({ claim }) => claim.at).values()].flatMap((atOnePlace) => [
      ...new Map(atOnePlace.map((it) => [it.option.label, it])).values(),
    ]);
    return groupBy(distinct, ({ claim }) => claim.at.getSourceFile());
  },
);

function usagesOf(program: ts.Program, source: Source): Usage[] {
  const checker = program.getTypeChecker();
  const { root, options } = source;
  const values = new Map<CliOption, Holder[]>();
  const objects: Holder[] = [];
  for (const holder of holdersOf(program, source)) {
    const option = options.get(holder.path);
    if (option) append(values, option, holder);
    else objects.push(holder);
  }
  const retyped = [
    { at: root, path: "", type: checker.getTypeAtLocation(root) },
    ...objects.flatMap(({ node, path }) => {
      const { parent } = node;
      if (ts.isAssertionExpression(parent))
        return [{ at: parent, path, type: checker.getTypeAtLocation(parent) }];
      const type = checker.getContextualType(node);
      // A `Partial<Config>` that is handed on is one layer of a config, which is checked once merged.
      const isLayer = !ts.isVariableDeclaration(parent) && type && isPartial(type);
      return type && !isLayer ? [{ at: node, path, type }] : [];
    }),
  ];
  const validated = objects.some(
    ({ node }) => ts.isCallExpression(node.parent) && isValidated(program, node),
  );
  return Array.from(
    groupBy(options, ([, option]) => option),
    ([option, entries]) => {
      const holders = values.get(option) ?? [];
      const [whole] = retyped.flatMap(({ at, path: base, type }) =>
        entries.flatMap(
          ([path]) =>
            (path.startsWith(base) && claimWithin(checker, at, type, path.slice(base.length))) ||
            [],
        ),
      );
      const claims = [
        ...(whole ? [whole] : []),
        ...holders.flatMap(({ node }) => claimOn(program, node) ?? []),
      ];
      return { option, holders, claims, isValidated: validated };
    },
  );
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
  const holders = usages.flatMap((usage) => usage.holders);
  const { isChecked, compared } = testsOf(
    program,
    holders.map(({ node }) => node),
  );
  if (isChecked) return [];
  const defaults = textsOf(program.getTypeChecker(), option.defaultValue);
  const known = new Set([...compared, ...defaults, ...claims.flatMap(({ values }) => values)]);
  const isTidied = holders.some((holder) => holder.isTidied);
  return claims
    .filter(({ values }) => !values.every((value) => compared.has(value)))
    .map((claim) => ({
      option,
      claim,
      isWholeSet: !isTidied && claim.values.length === known.size,
    }));
}
