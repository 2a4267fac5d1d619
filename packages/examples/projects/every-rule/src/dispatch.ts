type Format = "json" | "text" | "url";

export function render(format: Format, value: string): string {
  switch (format) {
    case "json":
      return JSON.stringify(value);
    case "text":
      return String(value);
    case "url":
      return encodeURI(value);
  }
}

export function heading(depth: 1 | 2 | 3): string {
  switch (depth) {
    case 1:
      return "Title";
    case 2:
      return "Section";
    case 3:
      return "Paragraph";
  }
}

export function price(size: "small" | "medium" | "large"): number {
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
      console.log(track);
      break;
    case "stop":
      console.error();
      break;
    case "skip":
      console.warn(track);
      break;
    case "wait":
      break;
  }
}
