// A tool for a language model. What the model is told and what its calls are held to come from one type.
import { booking } from "./booking";

function call(json: string): string {
  const result = booking.decode(JSON.parse(json));
  if (!result.ok) return `Refused: ${result.issues.map(({ message }) => message).join("; ")}`;
  const { partySize, seating, arrivesAt } = result.value;
  return `Booked: ${partySize} guests, ${seating}, ${arrivesAt.toUTCString()}`;
}

console.log(JSON.stringify({ name: "book_table", strict: true, input_schema: booking.jsonSchema() }, null, 2));

// In strict mode a model writes every key. It writes null where it has nothing to say, and the default then applies.
const given = { guest_email: "ada@example.com", arrives_at: "2026-03-06T19:30:00Z", seating: null, note: null };
console.log(call(JSON.stringify({ ...given, party_size: null })));

// The schema can only mention the maximum in a description, so the converter is what enforces it.
console.log(call(JSON.stringify({ ...given, party_size: 40 })));
