import * as z from "zod";
import { address, plans } from "./parts.js";

export function signUp() {
  const form = z.object({
    name: z.string().min(2).max(50),
    email: z.email({ pattern: address }).max(254),
    password: z.string().min(8).max(72),
    age: z.int().min(13).max(120),
    seats: z.int().min(1).max(100).default(1),
    plan: z.enum(plans).default("free"),
    newsletter: z.boolean().default(false),
  });
  return z.compile(form, { strict: true }).parse;
}
