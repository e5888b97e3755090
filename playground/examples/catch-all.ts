import {
  deriveConverter,
  type Catch,
  type Int,
} from "derive-converter/macro";

// A payment of an unknown type is kept and written back.
// A malformed card is still refused: try "amountCents": "5".
type Payment =
  | { type: "card"; amountCents: Int; paidAt: Date }
  | { type: "voucher"; code: string }
  | { type: Catch<string> };

export const payments = deriveConverter<Payment[]>({
  onUnknown: ({ message }) => console.warn(message),
});
