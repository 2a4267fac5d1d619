import { swapsIn } from "@typerung/analysis/subjects/ids";
import type { Seed } from "./seeds.ts";
import type { SwappedProject } from "./swapped-project.ts";

/** The seeds at whose call `no-swapped-ids` reports. */
export function caughtByRule({ program, swaps }: SwappedProject): Set<Seed> {
  const caught = swaps.filter(({ file, start, end }) =>
    swapsIn(program, file).some(
      ([first, second]) => first.value.getStart() === start && second.value.end === end,
    ),
  );
  return new Set(caught.map(({ seed }) => seed));
}
