export function ship(state: "packed" | "sent" | "lost", log: string[]): void {
  switch (state) {
    case "packed":
      log.push("Waiting");
      log.sort();
      break;
    case "sent":
      log.length = 0;
      break;
    case "lost":
      // TODO(typerung): handle "lost"
      break;
    default:
      state satisfies never;
  }
}
