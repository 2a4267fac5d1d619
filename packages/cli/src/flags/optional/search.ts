import { cachedWithin } from "@typerung/analysis/base";
import { gapsAt } from "@typerung/analysis/subjects/optional-properties";
import { nodeAround, nodesOfKind } from "@typerung/analysis/syntax";
import ts from "typescript";
import { inFile } from "../../migration/change.ts";
import { Trial } from "../../migration/trial.ts";
import { progress } from "../../output/terminal.ts";
import type { CompilerError } from "../../project/diagnose.ts";
import type { Build, Snapshot } from "../../project/snapshot.ts";
import type { Project } from "../../project/tsconfig.ts";
import { withFlag } from "../flag-errors.ts";
import { isOn } from "../flag.ts";
import {
  isOptionalMember,
  keyOf,
  type MemberKey,
  type OptionalMember,
  saysUndefined,
  widen,
} from "./members.ts";
import { Widenings } from "./widenings.ts";

export const FLAG = "exactOptionalPropertyTypes";

/** An error that widening added, and that no gap accounts for. */
interface Mystery {
  readonly build: Build;
  readonly error: CompilerError;
  readonly site: string;
  /** The error's message and the code around it, where the culprit's name is likely to be. */
  readonly clues: string;
}

/**
 * Finds the members to widen. A widened member can pass its `undefined` on to others, which only
 * the compiler can tell, so the search compiles drafts until one adds no error.
 */
export class Search {
  readonly widenings = new Widenings();
  readonly #base: Snapshot;
  readonly #builds: readonly Build[];
  readonly #members: ReadonlyMap<MemberKey, OptionalMember>;
  readonly #oldSites = new Set<string>();

  constructor(
    base: Snapshot,
    projects: readonly Project[],
    members: ReadonlyMap<MemberKey, OptionalMember>,
  ) {
    this.#base = base;
    this.#builds = projects.map((project) => withFlag(project, FLAG));
    this.#members = members;
  }

  /** Returns the last draft, in which `widenings.chosen()` are widened. */
  run(): Snapshot {
    let draft = this.#base;
    // A cascade mostly stays in files that have had errors, so the rest wait until those are calm.
    const troubled = new Set<string>();
    let isWhole = true;
    for (;;) {
      const chosen = this.widenings.chosen();
      progress(`Following undefined through ${chosen.size} properties`);
      const mysteries = this.#builds.flatMap((build) => {
        const paths = [...this.#base.checkedPaths(build)].filter(
          (path) => isWhole || troubled.has(path),
        );
        const errors = paths.flatMap((path) => draft.errorsIn(build, path));
        for (const { path } of errors) troubled.add(path);
        return errors.flatMap((error) => this.#learn(draft, build, error, chosen) ?? []);
      });
      const isSettled = (): boolean => isSameSet(chosen, this.widenings.chosen());
      if (isSettled()) for (const mystery of mysteries) this.#solve(mystery);
      if (isSettled() && isWhole) return draft;
      isWhole = isSettled();
      if (isWhole) continue;
      draft.releasePrograms();
      draft = this.#draftOf(this.widenings.chosen());
    }
  }

  #learn(
    draft: Snapshot,
    build: Build,
    error: CompilerError,
    chosen: ReadonlySet<MemberKey>,
  ): Mystery | undefined {
    const program = draft.program(build);
    const file = program.getSourceFile(error.path);
    if (!file) return undefined;
    const node = nodeAround(file, error);
    const site = siteOf(build, node);
    if (draft === this.#base) this.#oldSites.add(site);
    const isNew = !this.#oldSites.has(site);

    const { widenings } = this;
    for (const { source, target } of gapsAt(program.getTypeChecker(), node)) {
      const causes = (source?.declarations ?? [])
        .flatMap((each) => keyOf(each) ?? [])
        .filter((key) => chosen.has(key));
      const targets = this.#toWiden(target);
      const refusal = targets.map((key) => widenings.refused.get(key)).find(Boolean);
      if (targets.length === 0 || refusal) {
        if (isNew) widenings.refuse(causes, refusal ?? error.place);
        continue;
      }
      for (const key of targets) {
        widenings.want(key, causes);
        if (isNew) widenings.tie(key, causes);
      }
    }
    const clues = `${error.message}\n${(ts.findAncestor(node, ts.isStatement) ?? node).getText()}`;
    return isNew ? { build, error, site, clues } : undefined;
  }

  /** The declarations that must all be widened for a property to take `undefined`, if all can. */
  #toWiden({ declarations = [], flags }: ts.Symbol): MemberKey[] {
    if (!(flags & ts.SymbolFlags.Optional)) return [];
    const keys = declarations
      .filter((each) => !isOptionalMember(each) || !saysUndefined(each))
      .map(keyOf);
    return keys.every((key): key is MemberKey => key !== undefined && this.#members.has(key))
      ? keys
      : [];
  }

  /** Refuses the members that bring an error about, found by compiling its file alone. */
  #solve({ build, error, site, clues }: Mystery): void {
    const fails = (members: readonly MemberKey[]): boolean => {
      const draft = this.#draftOf(members);
      const file = draft.program(build).getSourceFile(error.path);
      return (
        !!file &&
        draft
          .errorsIn(build, error.path)
          .some((each) => siteOf(build, nodeAround(file, each)) === site)
      );
    };
    progress(`Finding the property that breaks ${error.place}`);
    const words = new Set(clues.split(/[^\w$#]+/));
    const isNamed = (key: MemberKey): boolean =>
      words.has(this.#members.get(key)?.name.getText() ?? "");
    const chosen = [...this.widenings.chosen()];
    if (!fails(chosen)) return;
    const [named, others] = [chosen.filter(isNamed), chosen.filter((key) => !isNamed(key))];
    const order = [...others, ...named];
    // The shortest failing prefix ends in a culprit.
    let [sound, failing] =
      named.length > 0 && !fails(others) ? [others.length, order.length] : [0, others.length];
    while (failing - sound > 1) {
      const middle = Math.floor((sound + failing) / 2);
      if (fails(order.slice(0, middle))) failing = middle;
      else sound = middle;
    }
    this.widenings.refuse(order.slice(failing - 1, failing), error.place);
  }

  #draftOf(keys: Iterable<MemberKey>): Snapshot {
    const edits = [...keys]
      .flatMap((key) => this.#members.get(key) ?? [])
      .flatMap((member) => inFile(member.getSourceFile(), widen(member)));
    return new Trial(this.#base, [{ summary: "widening", edits }]).after;
  }
}

const ordinalsIn = cachedWithin(
  (file: ts.SourceFile, kind: ts.SyntaxKind) =>
    new Map(nodesOfKind(file, kind).map((node, index) => [node, index])),
);

/**
 * Names the place of an error in every draft. Mending one gap can uncover another in the same
 * statement, which is no new error unless the flag is on, so that the build would show it.
 */
function siteOf({ project }: Build, underlined: ts.Node): string {
  const statement = isOn(project, FLAG) ? undefined : ts.findAncestor(underlined, ts.isStatement);
  const node = statement ?? underlined;
  const file = node.getSourceFile();
  return [project.configPath, file.fileName, node.kind, ordinalsIn(file, node.kind).get(node)].join(
    "\n",
  );
}

function isSameSet<Item>(a: ReadonlySet<Item>, b: ReadonlySet<Item>): boolean {
  return a.size === b.size && [...a].every((item) => b.has(item));
}
