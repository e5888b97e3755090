// What a user passes to a peer that converts an invoice through a function.

/** The quickest way that a peer has. It takes more than we do, such as 30 February. */
export function dateFrom(text) {
  const date = new Date(text);
  if (Number.isNaN(date.getTime())) throw new TypeError("Not a date");
  return date;
}

/** `dateOf` is left out where the peer has read the dates itself. */
export function renamedInvoice(wire, dateOf = (date) => date) {
  return {
    invoiceId: wire.invoice_id,
    customerName: wire.customer_name,
    totalCents: wire.total_cents,
    isPaid: wire.is_paid,
    createdAt: dateOf(wire.created_at),
    dueAt: dateOf(wire.due_at),
    updatedAt: dateOf(wire.updated_at),
  };
}

export function readInvoice(wire) {
  return renamedInvoice(wire, dateFrom);
}

export function writtenInvoice(invoice) {
  return {
    invoice_id: invoice.invoiceId,
    customer_name: invoice.customerName,
    total_cents: invoice.totalCents,
    is_paid: invoice.isPaid,
    created_at: invoice.createdAt.toISOString(),
    due_at: invoice.dueAt.toISOString(),
    updated_at: invoice.updatedAt.toISOString(),
  };
}
