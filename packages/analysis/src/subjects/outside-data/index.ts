export { type UncheckedOption, uncheckedOptions } from "./command-line/unchecked-options.ts";
export {
  type ConfigEntry,
  configEntryFor,
  configModulesOf,
  isInAccessor,
  isNamedAsConfig,
  isScript,
  validatesEnv,
} from "./environment/config-modules.ts";
export { type EnvRead, envUsesIn } from "./environment/env-reads.ts";
export { misspelledEnv } from "./environment/misspelled-env.ts";
export { mayRunInBrowser, servesBrowser } from "./environment/sides.ts";
export { envSchemasOf, startUpCheckOf } from "./environment/start-up-checks.ts";
export {
  assertsPresence,
  uncheckedCastOf,
  type UncheckedUse,
  uncheckedUseOf,
} from "./environment/unchecked-env.ts";
export { inputsIn } from "./inputs.ts";
export { type TrustedData, trustedDataIn } from "./trusted-data.ts";
export { type TrustedText, trustedTextIn } from "./trusted-text.ts";
