/** Prints rows as a Markdown table, ready for the docs. The first row's keys head the columns. */
export function printTable(rows: readonly object[]): void {
  const cells = [Object.keys(rows[0] ?? {}), ...rows.map((row) => Object.values(row).map(String))];
  const widths = cells.reduce<number[]>(
    (widest, row) => row.map((cell, column) => Math.max(cell.length, widest[column] ?? 0)),
    [],
  );
  const [head = [], ...body] = cells;
  const lines = [head, widths.map((width) => "-".repeat(width)), ...body].map(
    (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`,
  );
  console.log(`\n${lines.join("\n")}\n`);
}

export function shareOf(part: number, whole: number): string {
  return `${part} (${Math.round((100 * part) / Math.max(1, whole))}%)`;
}
