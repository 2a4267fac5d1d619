/** A sentence, or the end of one, that sends the reader to a plain `typerung fix`. */
const RUN_FIX = /[.:,] [^.:,]*`typerung fix`[^.]*(?=\.)/g;

/** A line of `typerung fix`, without the advice to run it that a rule's message gives in a linter. */
export function withoutOwnAdvice(
  line: string,
  { ignoreComponents }: { ignoreComponents: boolean },
): string {
  const plain = line.replace(RUN_FIX, "");
  return ignoreComponents ? plain.replace(" or run `typerung fix --ignore-components`", "") : plain;
}
