import fs from "node:fs";

/** A process, told apart from a later one with the same ID where the system says when each began. */
export interface Owner {
  readonly pid: number;
  readonly began: string;
}

export function thisOwner(): Owner {
  return { pid: process.pid, began: statusOf(process.pid)?.began ?? "" };
}

export function isOwner(value: unknown): value is Owner {
  const { pid, began } = (value ?? {}) as Record<string, unknown>;
  return typeof pid === "number" && pid > 0 && typeof began === "string";
}

export function isRunningElsewhere({ pid, began }: Owner): boolean {
  if (pid === process.pid) return false;
  if (began !== "") {
    const status = statusOf(pid);
    return status?.began === began && !status.hasEnded;
  }
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Linux only. A process that has ended keeps its ID until its parent asks how. */
function statusOf(pid: number): { began: string | undefined; hasEnded: boolean } | undefined {
  try {
    const text = fs.readFileSync(`/proc/${pid}/stat`, "utf8");
    const fields = text.slice(text.lastIndexOf(")") + 2).split(" ");
    return { began: fields[19], hasEnded: fields[0] === "Z" };
  } catch {
    return undefined;
  }
}
