/** Members that a fallback is made for, as lower-case words. */
export const PLACEHOLDER_MEMBER =
  /(?:^| )(?:none|default|other|empty|idle|initial|hidden|unset|unrecogni[sz]ed|unsupported|invalid)$/;

/** Words that call a value a stranger to its type. "Unexpected" is also said of a member in the wrong place. */
export const SAYS_STRANGER = /\b(?:unknown|unrecogni[sz]ed|unhandled|exhaustive(?:ness)?)\b/;

/** Functions that report a fault. */
export const COMPLAINS = /^(?:log|report|capture)?(?:warn|warning|error|exception|fatal)$/i;
