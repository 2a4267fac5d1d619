function timeout(network: string): number {
  return network === "mobile" ? 30 : 5;
}

function invoicePath(invoiceId: string): string {
  return `/invoices/${invoiceId}`;
}

export function describeFirstInvoice(): string {
  return [invoicePath("1"), timeout("mobile"), timeout("cable")].join();
}
