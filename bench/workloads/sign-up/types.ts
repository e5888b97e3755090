import type { Default, Int, Where } from "derive-converter/macro";

export interface Value {
  name: Where<string, { minLength: 2; maxLength: 50 }>;
  email: Where<string, { format: "email"; maxLength: 254 }>;
  password: Where<string, { minLength: 8; maxLength: 72 }>;
  age: Where<Int, { minimum: 13; maximum: 120 }>;
  seats: Default<Where<Int, { minimum: 1; maximum: 100 }>, 1>;
  plan: Default<"free" | "team" | "business", "free">;
  newsletter: Default<boolean, false>;
}

// The model has no rules, so each peer states the form itself, in contenders/sign-up.
export type Wire = unknown;
