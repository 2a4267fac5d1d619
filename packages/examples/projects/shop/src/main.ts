import { notify } from "./notifications.js";
import { payOrder, placeOrder } from "./orders.js";
import { quotes } from "./shipping.js";

const outbox: string[] = [];
const order = placeOrder("ada", 2.4);
notify(order, outbox);
notify(payOrder("ada", order.id), outbox);

console.log(`Shipping costs ${quotes(order).join(" or ")} cents.`);
console.log(outbox.join("\n"));
