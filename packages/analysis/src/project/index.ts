export { brokenNeighbour } from "./broken-files.ts";
export {
  type Component,
  componentAt,
  componentsOf,
  isComponentFile,
  wordsInMarkup,
} from "./component-files.ts";
export {
  hasScriptBlocks,
  languageOf,
  markupIn,
  type ScriptBlock,
  scriptBlocksOf,
  scriptsIn,
} from "./component-scripts.ts";
export {
  type ConfigFile,
  configFileAt,
  configFilesNamed,
  field,
  jsonOf,
  jsonValuesOf,
} from "./config-files.ts";
export { entryModulesOf } from "./entry-modules.ts";
export { type Excess, excessOfSize, parseWithinLimits, skim } from "./file-limits.ts";
export {
  isJavaScript,
  isProjectFile,
  isRepositoryFile,
  projectFiles,
  repositoryFiles,
  workspaceFiles,
} from "./files.ts";
export { handWrittenFiles, isGenerated, isGeneratedFile, routeTo } from "./generated.ts";
export { filesLoadedBy, importedFile, loadedSpecifier } from "./import-cycles.ts";
export { filesImportedBy, filesReachedBy, filesThatSee, isSeenWithoutImport } from "./importers.ts";
export { otherPathsOf } from "./links.ts";
export { isUsableAt, type ModuleValue, moduleValuesOf } from "./module-values.ts";
export { manifestIn } from "./repository/manifests.ts";
export {
  type Repository,
  repositoryAround,
  repositoryOf,
  type RepositoryView,
  type StoredFile,
  viewingRepositories,
} from "./repository/repository.ts";
export { SourceResolver } from "./repository/resolve.ts";
export { keptAcrossComponents } from "./revisions/across-components.ts";
export { keptFacts, keptValues } from "./revisions/kept-facts.ts";
export { type Revision, revisionSince } from "./revisions/revision.ts";
export { areSealedBodies } from "./revisions/sealed-code.ts";
export { runtimeSpecifier, valueImportsOf } from "./runtime-package.ts";
export { isTestFile, isTestOrStory, servesTests } from "./test-files.ts";
export { twinIn } from "./twins.ts";
