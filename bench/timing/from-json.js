// Cases are kept as JSON. That holds a `URLSearchParams` and a `Date` as text, and a `bigint` as its digits and an `n`.

export function inputFrom(job, json) {
  if (job === "writeJson") return json.map(withBigints);
  if (job === "writeInvoice") return withDates(json);
  return job === "searchParams" ? new URLSearchParams(json) : json;
}

function withBigints(post) {
  return { ...post, id: BigInt(post.id.slice(0, -1)), authorId: BigInt(post.authorId.slice(0, -1)) };
}

export function withDates(invoice) {
  const [createdAt, dueAt, updatedAt] = [invoice.createdAt, invoice.dueAt, invoice.updatedAt].map((at) => new Date(at));
  return { ...invoice, createdAt, dueAt, updatedAt };
}
