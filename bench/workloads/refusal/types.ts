export interface Value {
  id: number;
  status: "open" | "paid" | "shipped";
  customer: { name: string; verified: boolean };
  lines: { sku: string; quantity: number; cents: number }[];
}

export type Wire = Value;
