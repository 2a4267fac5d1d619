import type { Checker } from "./compile/checker.ts";
import { openChecker } from "./compile/open-checker.ts";
import type { Plan } from "./plan.ts";

/** The project's compiler, with ours standing in for what TypeScript 7's `tsc` cannot tell. */
export async function fullChecker(plan: Plan, folder: string): Promise<Checker | undefined> {
  const theirs = await openChecker(plan, folder);
  if (!theirs || theirs.api) return theirs;
  const ours = (await import("./compile/api-checker.ts")).apiChecker(plan);
  return {
    ...ours,
    compile(request) {
      const { config, withDeclarations } = request;
      const needsApi =
        !plan.disk.read(config.path) || withDeclarations || config.references.length > 0;
      return (needsApi ? ours : theirs).compile(request);
    },
  };
}
