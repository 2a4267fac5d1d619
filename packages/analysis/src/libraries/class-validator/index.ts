import type { Library } from "../library.ts";
import { envClasses } from "./environment.ts";
import { listedFields } from "./text-fields.ts";

export const classValidator: Library = { envSchemas: envClasses, textFields: listedFields };
