import { z } from "zod";

export const AccountSchema = z.object({ name: z.string(), credit: z.number() });

export interface Account {
  name: string;
  credit: number;
}

interface Settings {
  retries: number;
}

export function readSettings(text: string): Settings {
  return JSON.parse(text) as Settings;
}

export const port = Number(process.env["PORT"]);

type Result = { ok: true } | { ok: false; error: Error };

function charge(cents: number): Result {
  return cents > 0 ? { ok: true } : { ok: false, error: new Error("Nothing to charge") };
}

export function checkout(cents: number): string {
  charge(cents);
  return "paid";
}
