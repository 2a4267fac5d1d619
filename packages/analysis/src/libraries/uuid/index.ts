import type { Library } from "../library.ts";

// Versions 3 and 5 are hashes of their input.
export const uuid: Library = { unrepeatable: ["uuid#v1", "uuid#v4", "uuid#v6", "uuid#v7"] };
