type Format = "json" | "text" | "upper";

export function render(format: Format, value: string): string {
  switch (format) {
    case "json":
      return JSON.stringify(value);
    case "text":
      return value;
    case "upper":
      return value.toUpperCase();
  }
}

export function heading(depth: 1 | 2 | 3, text: string): string {
  switch (depth) {
    case 1:
      return text.toUpperCase();
    case 2:
      return text.trim();
    case 3:
      return text.toLowerCase();
  }
}

export function price(size: string): number {
  switch (size) {
    case "small":
      return 3;
    case "medium":
      return 4;
    case "large":
      return 5;
    default:
      return 0;
  }
}

export function play(action: "start" | "stop" | "skip" | "wait", track: string): void {
  switch (action) {
    case "start":
      console.log("Playing", track);
      break;
    case "stop":
      console.log("Stopped");
      break;
    case "skip":
      console.warn("Skipped", track);
      break;
    case "wait":
      break;
  }
}
