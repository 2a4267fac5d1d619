// The components use each export in a way that a fix would break.

export const HOSTS = { eu: "eu.example", us: "us.example" };

export const LABELS: Record<string, string> = { open: "Open", paid: "Paid" };

export const CONFIG: Record<string, string> = {
  "prod.api.url": "https://api.example",
  "prod.db.host": "db.example",
  "dev.api.url": "http://localhost",
  "dev.db.host": "localhost",
};

export function retries(stage: string): number {
  return stage === "production" ? 5 : 1;
}

export function useNotes() {
  function isPinned(noteId: string): boolean {
    return noteId.startsWith("!");
  }
  return { isPinned };
}

export function sizeName(size: 1 | 2 | 3) {
  switch (size) {
    case 1:
      return "small";
    case 2:
      return "medium";
    case 3:
      return "large";
  }
}

export interface Ticket {
  ownerId: string;
}

export default function profilePath(userId: string): string {
  return `/users/${userId}`;
}

export const summary: string = [
  HOSTS.eu,
  LABELS["open"],
  CONFIG["prod.api.url"],
  retries("staging"),
  retries("production"),
].join();
