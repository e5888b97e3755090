// A tool for a language model. What the model is told and what its calls are held to come from one type.
import { booking } from "./booking";

function call(json: string): string {
  const result = booking.decode(JSON.parse(json));
  if (!result.ok) return `Refused: ${result.issues.map(({ message }) => message).join("; ")}`;
  const { partySize, seating, arrivesAt } = result.value;
  return `Booked: ${partySize} guests, ${seating}, ${arrivesAt.toUTCString()}`;
}

console.log(JSON.stringify({ name: "book_table", input_schema: booking.jsonSchema() }, null, 2));
console.log(call('{ "guest_email": "ada@example.com", "arrives_at": "2026-03-06T19:30:00Z" }'));
console.log(call('{ "guest_email": "ada@example.com", "arrives_at": "2026-03-06T19:30:00Z", "party_size": 40 }'));
