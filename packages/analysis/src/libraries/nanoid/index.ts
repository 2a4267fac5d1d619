import type { Library } from "../library.ts";

export const nanoid: Library = { unrepeatable: ["nanoid#nanoid"] };
