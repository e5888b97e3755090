// The environment variables: PORT, DEFAULT_LANGUAGE, MAX_BODY_BYTES and PASSWORD_PEPPER. None has to be set.
import { deriveConverter, type Default, type Int, type Where } from "derive-converter/macro";
import { TEXT_INPUT } from "./options";
import type { Language } from "./texts";

export interface Config {
  /** With 0, the system chooses a free port. */
  port: Default<Where<Int, { minimum: 0; maximum: 65535 }>, 3000>;
  defaultLanguage: Default<Language, "en">;
  maxBodyBytes: Default<Where<Int, { minimum: 1000 }>, 5_000_000>;
  /** Is mixed into each password's hash. The word "password" in its name keeps its value out of the issues. */
  passwordPepper?: Where<string, { minLength: 16 }>;
}

export const config = deriveConverter<Config>({ ...TEXT_INPUT, keys: "SCREAMING_SNAKE_CASE" });
