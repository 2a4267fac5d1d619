import { groupBy } from "@typerung/analysis/base";
import { kindName, wordsOf } from "@typerung/analysis/words";
import { excerpt } from "@typerung/plugin/rule/excerpt";
import { CannotRun } from "../exit.ts";
import type { Migration } from "../migration/migration.ts";
import type { Outcome } from "../migration/request.ts";
import { Trial } from "../migration/trial.ts";
import { count } from "../output/wording.ts";
import { type CompilerError, describeError } from "../project/diagnose.ts";
import { declaredBrands, hardening, noSuchKind } from "./brand-aliases.ts";
import { entriesIn } from "./entries.ts";
import { placesIn } from "./moved-places.ts";
import { planBrands } from "./planner.ts";
import { planWrapping } from "./wrapping.ts";

/** `typerung fix --harden KIND`: makes a brand reject plain values, once none enters it. */
export function harden(migration: Migration, given: string): Outcome {
  const kind = kindName(wordsOf(given));
  const start = migration.snapshot;
  const { projects, dependents } = migration.codebase;
  migration.settle([
    {
      activity: `Branding ${kind}`,
      plan: (context) => planBrands(context, (other) => other === kind),
    },
  ]);

  const declared = projects.flatMap((project) => declaredBrands(migration.context(project)));
  const own = declared.filter(({ brand }) => brand.kind === kind);
  const [soft] = own.filter(({ brand }) => brand.isSoft);
  if (own.length === 0) throw new CannotRun(noSuchKind(given, kind, declared));
  if (!soft) return { report: [`${kind} is a hard brand already.`], hasFindings: false };
  const shape = { kind, primitive: soft.brand.primitive };

  const errorsAfter = (trial: Trial): CompilerError[] =>
    [...dependents, ...projects].flatMap((project) => trial.addedErrors({ project }));
  const before = migration.snapshot;
  const hardened = new Trial(before, [
    hardening(
      kind,
      own.filter(({ brand }) => brand.isSoft),
    ),
  ]);
  const errors = errorsAfter(hardened);
  migration.adopt(hardened.after);

  const broken = new Set(errors.map(({ path }) => path));
  const plans = projects.map((project) => {
    const context = migration.context(project);
    const found = context.files
      .filter(({ fileName }) => broken.has(fileName))
      .flatMap((file) => entriesIn(context.program, file, shape));
    const entries = [...new Map(found.map((entry) => [entry.value, entry])).values()];
    return {
      context,
      entries: entries.filter(({ value }) => context.canEdit(value.getSourceFile())),
    };
  });
  const { change, name } = planWrapping(plans, shape);
  const wrapped = new Trial(hardened.after, [change]);
  const left = newErrors(wrapped, errorsAfter(wrapped), errors, migration);
  const entries = plans.flatMap((plan) => plan.entries);

  const isDone = left.length === 0 && (migration.request.wrap || entries.length === 0);
  migration.adopt(isDone ? wrapped.after : start);
  const entryPlace = placesIn(hardened.after, migration.snapshot);
  const listed = entries.map(
    ({ value }) =>
      `  ${entryPlace(value.getSourceFile().fileName, value.getStart())} ${excerpt(value)}`,
  );
  if (isDone) {
    const how = entries.length > 0 ? ` Wrapped ${count(entries.length, "plain value")} in it:` : "";
    return {
      report: [`${kind} is now a hard brand, made by ${name}().${how}`, ...listed],
      hasFindings: false,
    };
  }
  const errorPlace = placesIn(wrapped.after, start);
  const blockers = left.map(
    (error) => `  ${describeError({ ...error, place: errorPlace(error.path, error.start) })}`,
  );
  return { report: blockedReport(kind, name, listed, blockers), hasFindings: true };
}

/** The errors that the code did not have before hardening: those that wrapping adds, or leaves. */
function newErrors(
  wrapped: Trial,
  added: readonly CompilerError[],
  fromHardening: readonly CompilerError[],
  migration: Migration,
): CompilerError[] {
  const { projects, dependents } = migration.codebase;
  const keyOf = ({ path, code, message }: CompilerError): string => [path, code, message].join();
  const remaining = [...dependents, ...projects].flatMap((project) =>
    [...new Set(fromHardening.map(({ path }) => path))].flatMap((path) => {
      const known = groupBy(
        wrapped.before
          .errorsIn({ project }, path)
          .filter((error) => !fromHardening.includes(error)),
        keyOf,
      );
      return wrapped.after
        .errorsIn({ project }, path)
        .filter((error) => !known.get(keyOf(error))?.pop());
    }),
  );
  return [
    ...new Map(
      [...added, ...remaining].map((error) => [`${error.path} ${error.start}`, error]),
    ).values(),
  ];
}

function blockedReport(
  kind: string,
  name: string,
  entries: readonly string[],
  left: readonly string[],
): string[] {
  const report = [`${kind} stays soft.`];
  if (entries.length > 0) {
    report.push(
      `Plain values enter it at ${count(entries.length, "place")}, which --wrap passes through ${name}():`,
      ...entries,
    );
  }
  if (left.length > 0) {
    report.push(
      "These errors would remain even with --wrap, and are yours to mend first:",
      ...left,
    );
  }
  return report;
}
