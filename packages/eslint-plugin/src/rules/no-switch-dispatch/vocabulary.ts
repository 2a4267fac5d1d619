/** Verbs after which a function's name says what it gives. */
export const GIVES =
  /^(?:get|to|map|resolve|compute|calculate|calc|determine|pick|find|lookup|convert|detect|choose|select|parse|match|infer|guess|derive|build|create|make|render|use|read|normalize|translate)$/;
export const TELLS = /^(?:format|describe|explain|stringify)$/;
export const ACTS =
  /^(?:handle|on|run|exec|execute|process|dispatch|apply|do|perform|main|route|prepare|ensure|init|setup|update)$/;
export const LINKS = /^(?:for|of|from|by|to|with|in|as)$/;

const VAGUE = /^(?:type|kind|key|name|value|tag|id|code|result|res|out|output|ret|val|str|.)$/;

const AGENTS = new Map([
  ["calc", "calculator"],
  ["compare", "comparator"],
  ["compute", "calculator"],
  ["create", "factory"],
  ["format", "formatter"],
  ["make", "factory"],
  ["notify", "notifier"],
  ["sort", "comparator"],
  ...["calculate", "evaluate", "generate", "validate"].map(
    (verb) => [verb, verb.replace(/e$/, "or")] as const,
  ),
  ...`build compile convert decode deserialize encode export fetch import load normalize parse print
  read reduce render resolve send serialize transform write`
    .split(/\s+/)
    .map((verb) => [verb, verb.replace(/e?$/, "er")] as const),
]);

const AGENT_NOUNS = new Set(AGENTS.values());

/** What a function is called for its verb: `parser`, for `parse` and for `parser` itself. */
export function agentOf(word: string): string | undefined {
  return AGENT_NOUNS.has(word) ? word : AGENTS.get(word);
}

export function isVague(words: readonly string[]): boolean {
  return words.length < 2 && VAGUE.test(words[0] ?? "x");
}

export function withoutVerb(words: readonly string[]): readonly string[] {
  const [first = ""] = words;
  const isVerb = [GIVES, TELLS, ACTS].some((verbs) => verbs.test(first)) || AGENTS.has(first);
  return isVerb ? words.slice(1) : words;
}

export function pluralOf(word: string): string {
  if (/[^aeiou]y$/.test(word)) return `${word.slice(0, -1)}ies`;
  if (/(?:ss|us|x|ch|sh)$/.test(word)) return `${word}es`;
  return word.endsWith("s") ? word : `${word}s`;
}
