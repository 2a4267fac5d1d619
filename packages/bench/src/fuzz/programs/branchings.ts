import type { Dice } from "./dice.ts";

export interface Arm {
  readonly labels: readonly string[];
  readonly statements: string;
}

/** A switch or an if-chain. `fallback` is the body of its `default` or `else`. */
export function branching(
  dice: Dice,
  key: string,
  arms: readonly Arm[],
  fallback: string | undefined,
): string {
  return dice.oneIn(3) ? ifChain(dice, key, arms, fallback) : switchOn(dice, key, arms, fallback);
}

function leaves(statements: string): boolean {
  return /(?:^|\n)(?:return|throw|continue|break)\b/.test(statements);
}

function switchOn(
  dice: Dice,
  key: string,
  arms: readonly Arm[],
  fallback: string | undefined,
): string {
  const isBraced = dice.oneIn(5);
  const fallsThrough = dice.oneIn(12) ? dice.below(arms.length) : -1;
  const clauses = arms.map(({ labels, statements }) => ({
    head: labels.map((label) => `case ${label}:`).join("\n"),
    statements,
  }));
  if (fallback !== undefined) {
    const shared = dice.oneIn(8) ? `${clauses.pop()?.head}\n` : "";
    const place = dice.oneIn(6) ? dice.below(clauses.length) : clauses.length;
    clauses.splice(place, 0, { head: `${shared}default:`, statements: fallback });
  }
  const isLastOpen = dice.oneIn(4);
  const texts = clauses.map(({ head, statements }, index) => {
    const isOpen = index === fallsThrough || (isLastOpen && index === clauses.length - 1);
    const body = leaves(statements) || isOpen ? statements : `${statements}\nbreak;`;
    return isBraced ? `${head} {\n${body}\n}` : `${head}\n${body}`;
  });
  return `switch (${key}) {\n${texts.join("\n")}\n}`;
}

function ifChain(
  dice: Dice,
  key: string,
  arms: readonly Arm[],
  fallback: string | undefined,
): string {
  const test = tester(dice, key);
  const isBare = dice.oneIn(3);
  const block = (statements: string): string =>
    isBare && /^(?!const|let)[^;]+;$/.test(statements) ? statements : `{\n${statements}\n}`;
  const isFlat = arms.every(({ statements }) => leaves(statements)) && dice.oneIn(2);
  const links = arms.map(({ labels, statements }) => `if (${test(labels)}) ${block(statements)}`);
  if (fallback !== undefined) links.push(isFlat ? fallback : block(fallback));
  return links.join(isFlat ? "\n" : isBare ? "\nelse " : " else ");
}

/** A chain of `?:` whose arms' statements are expressions. */
export function ternaries(dice: Dice, key: string, arms: readonly Arm[], rest: string): string {
  const test = tester(dice, key);
  return [...arms.map(({ labels, statements }) => `${test(labels)}\n? ${statements}`), rest].join(
    "\n: ",
  );
}

function tester(dice: Dice, key: string): (labels: readonly string[]) => string {
  const operand = key.includes(" ") ? `(${key})` : key;
  const operator = dice.oneIn(10) ? "==" : "===";
  const isReversed = dice.oneIn(8);
  return (labels) =>
    labels
      .map((label) =>
        isReversed ? `${label} ${operator} ${operand}` : `${operand} ${operator} ${label}`,
      )
      .join(" || ");
}
