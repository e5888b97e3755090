import { plans } from "./parts.js";

export const formSchema = {
  type: "object",
  required: ["name", "email", "password", "age"],
  properties: {
    name: { type: "string", minLength: 2, maxLength: 50 },
    email: { type: "string", format: "email", maxLength: 254 },
    password: { type: "string", minLength: 8, maxLength: 72 },
    age: { type: "integer", minimum: 13, maximum: 120 },
    seats: { type: "integer", minimum: 1, maximum: 100, default: 1 },
    plan: { enum: plans, default: "free" },
    newsletter: { type: "boolean", default: false },
  },
};
