import { deriveConverter } from "derive-converter/macro";
import type { Default, Int, Where } from "derive-converter/macro";

interface SignUp {
  name: Where<string, { trim: true; minLength: 1 }>;
  email: Where<string, { format: "email" }>;
  age: Where<Int, { minimum: 16 }>;
  wantsNews: Default<boolean, false>;
}

// A form sends only text, which `coerce` reads as the type wants it.
// The input has two mistakes. Mend them to see the value.
export const signUp = deriveConverter<SignUp>({ coerce: true });
