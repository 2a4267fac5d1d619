export { capitalized, decapitalized, pascalCase } from "./casing.ts";
export { isWord, wordLikeness } from "./dictionary.ts";
export {
  areAkin,
  type Hint,
  hintOf,
  idWords,
  kindName,
  namesSort,
  type Naming,
} from "./id-names.ts";
export { COMPLAINS, PLACEHOLDER_MEMBER, SAYS_STRANGER } from "./lists/branches.ts";
export {
  COORDINATE_NAMES,
  FILLER_WORDS,
  MEANS_ALL,
  MEANS_SOME,
  NAMES_A_ROW,
  SENTINEL_NAMES,
} from "./lists/collections.ts";
export {
  DESCRIBES_VALUE,
  INTRODUCES_LIST,
  SAYS_ASIDE,
  SAYS_PARTIAL,
  SAYS_REPEATED,
  SAYS_REVERSED,
  SAYS_SAMPLE,
} from "./lists/comments.ts";
export {
  CHECKS_ANYTHING,
  CHECKS_TYPED,
  FLATTENS_RESULT,
  KEEPS_VALUE,
  LISTENS,
  MAY_WRAP_RESULT,
  SEEKS_NAME,
  SEES_ERROR,
  SEES_VALUE,
  SUPPLIES_NAME,
  UNREPEATABLE,
  UNWRAPS_RESULT,
  WRITES_OUT,
} from "./lists/functions.ts";
export {
  ANYTHING,
  DEEDS,
  DOERS,
  GENERAL_NOUNS,
  GOES_BACK,
  ID_SORTS,
  ISSUERS,
  KEEPERS,
  LOOKUP_VERBS,
  MAKING_VERBS,
  PEOPLE,
  RELATIVES,
  ROLES,
  SHAPES,
} from "./lists/ids.ts";
export {
  CONVERSIONS,
  GIVING_VERBS,
  HANDLER_NOUNS,
  LINKING_WORDS,
  TELLING_WORDS,
  VAGUE_NOUNS,
  VAGUE_TYPE_NAMES,
} from "./lists/new-names.ts";
export {
  CASELESS_VALUES,
  CHOICE_NAMES,
  FREE_TEXT_NAMES,
  HOLDS_TRANSLATIONS,
  NAMES_A_LIST,
} from "./lists/options.ts";
export {
  CONFIG_WORD,
  DOES_IO,
  HOLDS_SETTINGS,
  LIMITS_IO,
  NAMES_WORKERS,
  NODE_ENVS,
  PUBLIC_VARIABLES,
  SYSTEM_VARIABLES,
  WORKER_COUNT_WORDS,
  WORKER_NUMBERS,
} from "./lists/settings.ts";
export { haveSameLetters, meantBy, misspells } from "./misspelling.ts";
export { mistypingOf } from "./mistyping.ts";
export { likelySlip, nearMiss } from "./near-miss.ts";
export { bySequence, commonPrefix, commonSuffix, isOrdinal, ordinalOf } from "./ordinals.ts";
export { isPlural, isSameNoun, pluralOf, singularOf, singularWords } from "./plurals.ts";
export { slipIndex } from "./slip-index.ts";
export { spellingPartsOf, wordsAndNumbersOf, wordsOf } from "./split.ts";
