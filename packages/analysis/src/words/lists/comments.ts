/** Words that describe a value, and are none. */
export const DESCRIBES_VALUE =
  /\b(?:optional|required|nullable|unique|indexed|readonly|deprecated|empty|lowercase|uppercase|id|name|path|url|code|not|similar|so)\b/i;

/** Words that make a list a sample. */
export const SAYS_SAMPLE =
  /\be\.?g\b|\bex\b|example|for instance|such as|\blike\b|\betc\b|includ|\.\.\.|…|\bothers?\b|\bcustom\b|\bany\b|typical|usual|common|arbitrary|\btodo\b/i;

/** Words that make a list speak of something else, or of what the value is not. */
export const SAYS_ASIDE =
  /\b(?:if|when|unless|not|never|except|without|than|with|for|from|see|by|in|keys?|fields?|properties)\b(?![^]*[:(])/i;

export const INTRODUCES_LIST =
  /(?:^|[:(=,.–—-]|\b(?:of|either|are|be|is|values?|accepts|supports)) ?[[{]?$/i;

export const SAYS_REVERSED =
  /\b(?:revers|invers|invert|swap|flip|mirror|opposite|backward|reciproc|symmetr|transpos|vice versa|other (?:way|direction)|on purpose|intentional|deliberate)|@ts-expect-error/i;

export const SAYS_PARTIAL =
  /\b(?:deliberate|intentional|on purpose|except|exclud|omit|skip|unsupported|not (?:supported|valid|possible|allowed)|le(?:ft|aves?) out|subset)/i;

export const SAYS_REPEATED =
  /\b(?:deliberate|intentional|on purpose|twice|again|duplicate|repeat)/i;
