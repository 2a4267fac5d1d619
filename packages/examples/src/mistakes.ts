import type { Sandbox } from "@typerung/contract/sandbox";

/** A slip that a person could make, as one replacement in one file. */
export interface Mistake {
  readonly file: string;
  readonly from: string | RegExp;
  readonly to: string;
}

/** Runs a check while a mistake is in the project, then takes the mistake out again. */
export function withMistake<Seen>(
  box: Sandbox,
  { file, from, to }: Mistake,
  check: () => Seen,
): Seen {
  const original = box.read(file);
  const mistaken = original.replace(from, () => to);
  if (mistaken === original) throw new Error(`${file} no longer holds ${from}`);
  box.write({ [file]: mistaken });
  try {
    return check();
  } finally {
    box.write({ [file]: original });
  }
}
