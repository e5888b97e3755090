import { enumOf } from "./enum.js";

const statuses = ["active", "canceled", "incomplete", "incomplete_expired", "past_due", "paused", "trialing", "unpaid"];

export const { types, cases, probes, read } = enumOf(statuses);
