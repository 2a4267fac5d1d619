export const FREE_TEXT_NAMES =
  /(?:^|_)(?:id|ids|uuid|name|username|title|label|message|msg|text|description|comment|body|content|path|pathname|file|filename|dir|url|uri|href|host|hostname|email|password|token|secret|query|search|prefix|suffix|pattern|separator|char|word|line|raw|input|str|string|value|key|user|author|slug|sku|city|street|address|phone|s)$/;

export const CHOICE_NAMES =
  /(?:^|_)(?:status|state|type|kind|mode|level|role|format|variant|size|tier|plan|priority|severity|stage|phase|env|environment|direction|order|method|theme|region|provider|strategy|action|visibility)$/;

/** Values of standards that ignore letter case: HTTP, character encodings and CSS. */
export const CASELESS_VALUES = /^(?:content-type|authorization|utf-?8|currentcolor|revert-layer)$/i;

/** The paths of files whose strings are words of other languages. */
export const HOLDS_TRANSLATIONS =
  /(?:^|[/.])(?:i18n|l10n|langs?|languages|locales?|translations?)[/.]/i;

/** Words that say only that a constant is a list of choices, as in `ALL_ROLES` and `roleOptions`. */
export const NAMES_A_LIST = /^(?:all|allowed|choice|enum|list|option|supported|valid|value)$/;
