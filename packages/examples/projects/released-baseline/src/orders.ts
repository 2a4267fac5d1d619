export interface Order {
  orderId: string;
  productIds: string[];
}

export function orderPath(userId: string, orderId: string): string {
  return `/users/${userId}/orders/${orderId}`;
}

function assign(taskId: string, teamId: string): string {
  return `${taskId}:${teamId}`;
}

export function claim(taskId: string, teamId: string): string {
  return assign(teamId, taskId);
}
