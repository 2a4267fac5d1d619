type SocketId = string;
export type ShopId = string & { readonly __brand?: "ShopId" };

export interface Visit {
  shopID: string;
  guest_id: number;
  socketId: SocketId;
}

export function find(id: string, parentId?: string): string {
  return id + (parentId ?? "");
}

export class Till {
  readonly clerkId: string;

  constructor(
    clerkId: string,
    readonly drawerId: number,
  ) {
    this.clerkId = clerkId;
  }
}

export function sameOwner(buyerId: string, sellerId: string): boolean {
  return buyerId === sellerId;
}

export const first = (visits: Visit[]): number => visits[0].guest_id;
