type Status = "queued" | "running" | "done";

export function announce(status: Status, log: string[]): void {
  switch (status) {
    case "running":
      log.push("Working");
      log.sort();
      break;
    case "done":
      log.length = 0;
      break;
  }
}

export function record(kind: Status, log: string[]): void {
  switch (kind) {
    case "queued":
      log.push("Waiting");
      log.reverse();
      break;
    case "running":
      log.sort();
      break;
    case "done":
      log.length = 0;
      break;
  }
}
