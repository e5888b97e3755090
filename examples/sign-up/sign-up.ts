// What the sign-up form sends.
import { deriveConverter, type Default, type Int, type Where } from "derive-converter/macro";
import { TEXT_INPUT } from "./options";

export type Topic = "hiking" | "chess" | "music";

/**
 * Comes as the flat keys `password.chosen` and `password.repeated`. A check does not run while a field of its value is
 * missing. So the two have a type of their own, and are compared even when the age was left empty.
 */
interface NewPassword {
  chosen: Where<string, { minLength: 12; maxLength: 200 }>;
  repeated: string;
}

export interface SignUp {
  name: Where<string, { trim: true; minLength: 1; maxLength: 40 }>;
  age: Where<Int, { minimum: 16; maximum: 130 }>;
  /** A browser sends nothing for a checkbox that is not ticked, so these two need defaults. */
  topics: Default<Set<Topic>, []>;
  wantsNewsletter: Default<boolean, false>;
  password: NewPassword;
  photo?: File;
}

export const PHOTO_TYPES: readonly string[] = ["image/png", "image/jpeg"];
const MAX_PHOTO_BYTES = 1_000_000;

// Each check gives a `code`, by which translate.ts finds the message that the user sees.
export const signUp = deriveConverter<SignUp>({
  ...TEXT_INPUT,
  checks: {
    NewPassword: ({ chosen, repeated }: NewPassword) =>
      chosen === repeated ? undefined : { path: ["repeated"], code: "mismatch", message: "The passwords differ" },
    File: ({ type, size }: File) => {
      // The type is only what the sender claims. An app that shows the photo must also look at its bytes.
      if (!PHOTO_TYPES.includes(type)) return { code: "photo-type", message: "The photo is no PNG or JPEG" };
      if (size > MAX_PHOTO_BYTES) return { code: "photo-size", message: "The photo is too large" };
      return undefined;
    },
  },
});
