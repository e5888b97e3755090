import { isKnownStatus, ParcelClient } from "./client";
import { PARCELS, serve } from "./server";

const ORIGIN = "https://parcels.example";

async function main(): Promise<void> {
  const client = new ParcelClient(ORIGIN, serve(PARCELS));
  for await (const parcel of client.list()) {
    const status = isKnownStatus(parcel.status) ? parcel.status : `${parcel.status} (new to this client)`;
    console.log(`${parcel.trackingID}, sent ${parcel.sentAt.toUTCString()}: ${status}`);
    // The status and the field that this client has never heard of go back as they came.
    if (parcel.status !== "delivered") await client.save({ ...parcel, deliverAfter: new Date("2026-03-09T08:00:00Z") });
  }

  const faulty = new ParcelClient(ORIGIN, serve([{ ...PARCELS[0], sent_at: "2026-03-02T09:30:00" }]));
  try {
    await faulty.list().next();
  } catch (error) {
    console.log(`Refused: ${(error as Error).message}`);
  }
}

void main();
