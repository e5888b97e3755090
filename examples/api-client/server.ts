// Stands in for the API, without a network. It is a version ahead of the client: it has a new status and a new field.
import type { Send } from "./client";

export const PARCELS = [
  { tracking_id: "P-1", status: "delivered", weight_grams: 250, sent_at: "2026-03-02T09:30:00Z", deliver_after: null },
  {
    tracking_id: "P-2",
    status: "held_at_customs",
    weight_grams: 1800,
    sent_at: "2026-03-04T16:00:00+02:00",
    deliver_after: null,
    duty_cents: 420,
  },
];

/** Lists one parcel a page, and echoes what it is asked to save. */
export function serve(parcels: readonly object[]): Send {
  return async (request) => {
    if (request.method === "PUT") {
      const body = await request.text();
      console.log(`The server received ${body}`);
      return new Response(body);
    }
    const next = Number(new URL(request.url).searchParams.get("cursor")) + 1;
    return Response.json({ items: [parcels[next - 1]], next_cursor: next < parcels.length ? String(next) : null });
  };
}
