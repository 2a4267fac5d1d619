const WEEKDAYS = ["Monday", "Tuesday"];

export const opening = `Open on ${WEEKDAYS[0]!}`;

export function total(prices: number[]): number {
  let sum = 0;
  for (let i = 0; i < prices.length; i++) {
    sum += prices[i]!;
  }
  return sum;
}

export function numbered(lines: string[]): string {
  let text = "";
  for (let i = 0; i < lines.length; i++) {
    text += `${String(i)}: ${lines[i]!}`;
  }
  return text;
}

export function weight(parcels: Record<string, number>): number {
  let sum = 0;
  for (const key of Object.keys(parcels)) {
    sum += parcels[key]!;
  }
  return sum;
}

export function extension(path: string): string {
  const parts = path.split(".");
  if (parts.length === 0) return "";
  return parts[parts.length - 1]!.toLowerCase();
}

export function initial(name: string): string {
  if (name.length === 0) return "?";
  return name[0]!;
}
