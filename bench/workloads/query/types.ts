import type { Default, Int, Where } from "derive-converter/macro";

export interface Value {
  q: Where<string, { minLength: 1 }>;
  page: Default<Where<Int, { minimum: 1 }>, 1>;
  size: Default<Where<Int, { minimum: 1; maximum: 100 }>, 20>;
  tags: Default<string[], []>;
  done?: boolean;
  sort: Default<"new" | "old" | "best", "new">;
}

// Each peer states the query itself, in contenders/query.
export type Wire = unknown;
