// A link holds its texts after the `#`, which a browser never sends to the host: their JSON, deflated, in base64url.
import { readBytes, writeBytes } from "../../../src/runtime/bytes";
import { bytesThrough } from "../streams";

export interface Texts {
  readonly source: string;
  readonly input: string;
}

/** A short link could otherwise unpack to more than the page can hold. */
const MOST_BYTES = 1_000_000;

/** Nothing where the texts are too long for a link. */
export async function fragmentOf(texts: Texts): Promise<string | undefined> {
  const json = new TextEncoder().encode(JSON.stringify(texts));
  if (json.length > MOST_BYTES) return undefined;
  const bytes = await bytesThrough(json, new CompressionStream("deflate"));
  return `#${writeBytes(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** Nothing where the fragment is damaged. The format has a checksum, so a link that was cut short is not half read. */
export async function textsIn(fragment: string): Promise<Texts | undefined> {
  try {
    const bytes = readBytes(fragment.slice(1)) as Uint8Array<ArrayBuffer> | undefined;
    if (!bytes) return undefined;
    const json = await bytesThrough(bytes, new DecompressionStream("deflate"), MOST_BYTES);
    const { source, input } = JSON.parse(new TextDecoder().decode(json)) as Record<keyof Texts, unknown>;
    return typeof source === "string" && typeof input === "string" ? { source, input } : undefined;
  } catch {
    return undefined;
  }
}
