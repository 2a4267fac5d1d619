import { ok } from "awaitly/result";
import { run } from "awaitly/run";

export const refresh = (): Promise<unknown> =>
  run(async ({ step }) => {
    const rate = await step("rate", () => ok(1.1), { key: String(Date.now()) });
    return ok(rate);
  });
