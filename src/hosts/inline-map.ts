import remapping from "@jridgewell/remapping";

const INLINE_MAP = /\n?\/\/# sourceMappingURL=data:application\/json;(?:charset=[\w-]+;)?base64,([\w+/=]*)\s*$/;

/** Returns the JSON of the inline source map at the end of `code`, if there is one. */
export function inlineMapOf(code: string): string | undefined {
  const encoded = INLINE_MAP.exec(code)?.[1];
  return encoded && Buffer.from(encoded, "base64").toString();
}

/** Joins the source maps of two steps into one. Returns that map, and `code` with it as its only inline map. */
export function withJoinedMaps(code: string, later: string, earlier: string): { code: string; map: object } {
  const map = remapping([later, earlier], () => null);
  const url = `data:application/json;charset=utf-8;base64,${Buffer.from(map.toString()).toString("base64")}`;
  // The comment is split into two strings, or tools would mistake this line for the source map of this file.
  return { code: [code.replace(INLINE_MAP, ""), "\n//#", ` sourceMappingURL=${url}`].join(""), map: { ...map } };
}
