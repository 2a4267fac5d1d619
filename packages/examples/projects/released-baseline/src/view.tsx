import { orderPath } from "./orders.js";

export function OrderLink({ userId, orderId }: { userId: string; orderId: string }): string {
  return <a href={orderPath(userId, orderId)}>Order</a>;
}

export function Badge({
  tone,
  text,
}: {
  tone: "info" | "warning" | "error";
  text: string;
}): string {
  switch (tone) {
    case "info":
      return <i>{text}</i>;
    case "warning":
      return <b>{text}</b>;
    case "error":
      return <strong>{text}</strong>;
  }
}
