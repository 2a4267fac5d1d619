import type { Order, OrderStatus } from "./orders.js";

function subjectFor(status: OrderStatus): string {
  switch (status) {
    case "placed":
      return "We have your order";
    case "paid":
      return "Thanks for your payment";
    case "shipped":
      return "Your order is on its way";
    default:
      return "News about your order";
  }
}

export function notify(order: Order, outbox: string[]): void {
  const { status } = order;
  switch (status) {
    case "placed":
      outbox.push(`${order.owner}: ${subjectFor(status)}`);
      break;
    case "paid":
      outbox.push(`${order.owner}: ${subjectFor(status)}`);
      outbox.push(`warehouse: pack ${order.id}`);
      break;
    case "shipped":
      outbox.push(`${order.owner}: ${subjectFor(status)}`);
      outbox.push(`accounts: close ${order.id}`);
      break;
  }
}
