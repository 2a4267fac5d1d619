/** Names that say little without their owner's. */
export const VAGUE_TYPE_NAMES =
  /^(?:Type|Kind|Status|State|Name|Key|Value|Id|Result|Variant|Size)$/;

/** Verbs after which a function's name says what it gives. */
export const GIVING_VERBS =
  /^(?:get|to|map|resolve|compute|calculate|calc|determine|pick|find|lookup|convert|detect|choose|select|parse|match|infer|guess|derive|build|create|make|render|use|read|normalize|translate)$/;

export const TELLING_WORDS = /^(?:format|describe|explain|stringify)$/;

export const LINKING_WORDS = /^(?:for|of|from|by|to|with|in|as)$/;

export const VAGUE_NOUNS =
  /^(?:type|kind|key|name|value|tag|id|code|result|res|out|output|ret|val|str|.)$/;

/** Keys whose plural names their handlers. */
export const HANDLER_NOUNS = /^(?:command|subcommand|action|task|operation|step|tool)$/;

export const CONVERSIONS =
  /^(?:to(?:Locale)?(?:Lower|Upper)Case|trim\w*|toString|charAt|at|slice|substring|split|pop|shift|replace(?:All)?)$/;
