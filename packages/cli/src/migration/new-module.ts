import { tsPath } from "@typerung/analysis/base";
import type { Project } from "../project/tsconfig.ts";

/** Where a module that all of a project's files import goes, if the project can take a new file. */
export function folderForNewModule(project: Project): string | undefined {
  const folder = sourceFolder(project);
  const isIncluded = Object.keys(project.config.wildcardDirectories ?? {}).some((watched) =>
    `${folder}/`.toLowerCase().startsWith(`${watched.toLowerCase()}/`),
  );
  // A composite project must list each of its files.
  return project.config.options.composite && !isIncluded ? undefined : folder;
}

/** `src`, or else the deepest folder with all the sources, so that the layout of the output stays. */
function sourceFolder(project: Project): string {
  const sources = project.config.fileNames.filter((path) => !/\.d\.[cm]?ts$/.test(path));
  const inSource = sources.filter((path) => path.startsWith(`${project.folder}/src/`));
  const [first = `${project.folder}/`, ...rest] = inSource.length > 0 ? inSource : sources;
  let folder = tsPath.dirname(first);
  while (
    !rest.every((path) => path.startsWith(`${folder}/`)) &&
    folder.startsWith(`${project.folder}/`)
  ) {
    folder = tsPath.dirname(folder);
  }
  return folder;
}
