import type { Library } from "../library.ts";

export const t3Env: Library = { envValidators: ["createEnv"] };
