export type OrderStatus = "placed" | "paid" | "shipped";

export interface Order {
  id: string;
  owner: string;
  status: OrderStatus;
  weightKg: number;
}

const orders = new Map<string, Order>();

export function placeOrder(customerId: string, weightKg: number): Order {
  const order: Order = {
    id: `o-${orders.size + 1}`,
    owner: customerId,
    status: "placed",
    weightKg,
  };
  orders.set(order.id, order);
  return order;
}

export function findOrder(customerId: string, orderId: string): Order | undefined {
  const order = orders.get(orderId);
  return order?.owner === customerId ? order : undefined;
}

export function payOrder(customerId: string, orderId: string): Order {
  const order = findOrder(customerId, orderId);
  if (!order) throw new Error(`${customerId} has no order ${orderId}`);
  order.status = "paid";
  return order;
}
