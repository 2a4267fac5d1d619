import type { Library } from "../library.ts";

export const kysely: Library = { columnTypes: ["ColumnType", "Generated", "GeneratedAlways"] };
