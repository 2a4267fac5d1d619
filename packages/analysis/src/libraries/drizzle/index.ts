import type { Library } from "../library.ts";
import { columnsIn } from "./fields.ts";

export const drizzle: Library = { fields: columnsIn };
