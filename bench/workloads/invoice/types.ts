export interface Value {
  invoiceId: string;
  customerName: string;
  totalCents: number;
  isPaid: boolean;
  createdAt: Date;
  dueAt: Date;
  updatedAt: Date;
}

export interface Wire {
  invoice_id: string;
  customer_name: string;
  total_cents: number;
  is_paid: boolean;
  created_at: string;
  due_at: string;
  updated_at: string;
}
