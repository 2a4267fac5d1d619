import type { Library } from "../library.ts";

export const envalid: Library = { envValidators: ["cleanEnv"] };
