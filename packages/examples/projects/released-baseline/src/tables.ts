const COLOURS: Record<string, string> = { ok: "green", failed: "red", late: "amber" };

const LEVELS = { low: "LOW", high: "HIGH" };

export type Level = (typeof LEVELS)[keyof typeof LEVELS];

interface Job {
  state: string;
}

const job: Job = { state: "queued" };

export function finish(): string | undefined {
  if (job.state === "queued") job.state = "finished";
  return COLOURS["ok"];
}

export const token = process.env["TOKEN"]!;
