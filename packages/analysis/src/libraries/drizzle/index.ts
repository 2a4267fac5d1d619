import type { Library } from "../library.ts";
import { columnsIn } from "./fields.ts";
import { textColumns } from "./text-fields.ts";

export const drizzle: Library = { fields: columnsIn, textFields: textColumns };
