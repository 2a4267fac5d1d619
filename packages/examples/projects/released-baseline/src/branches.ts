enum Light {
  Red,
  Amber,
  Green,
}

type Shape = { kind: "dot" } | { kind: "line"; length: number } | { kind: "box"; side: number };

export function signal(light: Light, log: string[]): void {
  switch (light) {
    case Light.Red:
      log.push("Stop");
      log.sort();
      break;
    case Light.Amber:
      log.length = 0;
      break;
  }
}

export function draw(shape: Shape, log: number[]): void {
  if (shape.kind === "line") {
    log.push(shape.length);
  } else if (shape.kind === "box") {
    log.push(shape.side, shape.side);
  } else {
    log.length = 0;
  }
}

export function settle(state: "open" | "paid" | "void" | undefined, log: string[]): void {
  switch (state) {
    case "open":
      log.push("Waiting");
      log.sort();
      break;
    case "paid":
      log.length = 0;
      break;
  }
}
