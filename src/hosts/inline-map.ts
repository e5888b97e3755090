import remapping from "@jridgewell/remapping";

const INLINE_MAP = /\n?\/\/# sourceMappingURL=data:application\/json;(?:charset=[\w-]+;)?base64,([\w+/=]*)\s*$/;

/** The JSON of the source map that a compiler has put at the end of its code. */
export function inlineMapOf(code: string): string | undefined {
  const encoded = INLINE_MAP.exec(code)?.[1];
  return encoded && Buffer.from(encoded, "base64").toString();
}

/** Code that was made in two steps, with one map over both in place of any that it had. */
export function withJoinedMaps(code: string, later: string, earlier: string): { code: string; map: object } {
  const map = remapping([later, earlier], () => null);
  const url = `data:application/json;charset=utf-8;base64,${Buffer.from(map.toString()).toString("base64")}`;
  // In two parts, or tools would take this line for the map of this file.
  return { code: [code.replace(INLINE_MAP, ""), "\n//#", ` sourceMappingURL=${url}`].join(""), map: { ...map } };
}
