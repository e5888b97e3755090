import { enumOf } from "./enum.js";

const statuses = ["draft", "pending", "paid", "packed", "shipped", "delivered", "returned", "cancelled"];

export const { types, cases, probes, read } = enumOf(statuses);
