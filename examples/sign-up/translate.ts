// Words an issue in the language of the request that is being answered.
import type { Issue } from "derive-converter/macro";
import { tryGetContext } from "hono/context-storage";
import { textsOf } from "./texts";

/** Outside a request, as when the environment is read, this returns `undefined`, and so the usual message stays. */
export function translate({ code, limit }: Issue & { code: string }): string | undefined {
  const context = tryGetContext();
  if (!context) return undefined;
  const { issues, invalid } = textsOf(context);
  // A name of only spaces is trimmed and then breaks `minLength: 1`. To a user, that is a missing name.
  const isBlank = code === "minLength" && limit === 1;
  return issues[isBlank ? "required" : code]?.(limit) ?? invalid;
}
