import type { Order } from "./orders.js";

interface Shipment {
  speed: string; // "standard", "express"
  weightKg: number;
}

function priceInCents({ speed, weightKg }: Shipment): number {
  const base = 490 + Math.ceil(weightKg) * 120;
  return speed === "express" ? base * 2 : base;
}

export function quotes({ weightKg }: Order): number[] {
  return [
    priceInCents({ speed: "standard", weightKg }),
    priceInCents({ speed: "express", weightKg }),
  ];
}
