import { deriveConverter, type Default, type Int, type Where } from "derive-converter/macro";

/** Books a table at the restaurant. */
export interface Booking {
  /** Where the confirmation is sent. */
  guestEmail: Where<string, { format: "email" }>;
  /** When the guests arrive. */
  arrivesAt: Date;
  partySize: Default<Where<Int, { minimum: 1; maximum: 12 }>, 2>;
  seating: Default<"inside" | "terrace", "inside">;
  /** What the kitchen should know. */
  note?: string;
}

export const booking = deriveConverter<Booking>({ keys: "snake_case", unknownKeys: "reject", jsonSchema: "strict" });
