import { componentsOf } from "@typerung/analysis/project";
import type { Draft } from "../files/disk.ts";
import { protectionOf } from "../files/protection.ts";
import type { Ground } from "../migration/migration.ts";

/** It does nothing at run time, and only a type checker would print the word that its type spells. */
const PROBE = '// eslint-disable-next-line\n"" satisfies `typerung${"Probe"}`;\n';
export const PROBE_WORD = "typerungProbe";

/** A component up to the end of its TypeScript: a script's closing tag, or Astro's second fence. */
const SCRIPT = /<script\b[^>]*\blang=["']?ts[^]*?(?=<\/script>)|^---\r?\n[^]*?\n(?=---)/;

/** Any one component may lie outside what the project checks. */
const PROBES_PER_PROJECT = 5;

/** Puts a type error into some components, to learn whether a command checks them. */
export function componentProbe({ snapshot, codebase, formatting }: Ground): Draft {
  const { disk } = snapshot.compiler;
  const probe = new Map(
    codebase.projects.flatMap((project) => {
      const probed = componentsOf(snapshot.program({ project })).flatMap(({ path }) => {
        const text = disk.read(path)?.text ?? "";
        if (!SCRIPT.test(text) || protectionOf(disk, codebase.root, path)) return [];
        return [[path, text.replace(SCRIPT, (script) => `${script}\n${PROBE}`)] as const];
      });
      const step = Math.ceil(probed.length / PROBES_PER_PROJECT);
      return probed.filter((_, index) => index % step === 0);
    }),
  );
  // A command may check format and lint first, and stop there.
  return new Map([...probe, ...formatting.changesTo(probe)]);
}
