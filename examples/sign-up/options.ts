// The options that the converters of the environment, the query string and the form share.
import type { Options } from "derive-converter/macro";
import { translate } from "./translate";

export const TEXT_INPUT = {
  coerce: true,
  keys: "snake_case",
  unknownKeys: "strip",
  message: translate,
} as const satisfies Options;
