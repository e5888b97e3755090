import { isInstance } from "./instances";

/** Maps each character code of standard or URL-safe base64 to its six bits. Other ASCII codes map to -1. */
export const SEXTETS = Int8Array.from({ length: 128 }, (_, code) => {
  const at = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/-_".indexOf(String.fromCharCode(code));
  return at > 63 ? at - 2 : at;
});

export function sextetAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  return code < 128 ? SEXTETS[code] : -1;
}

/** Decodes the first `length` characters of `text`. Returns `undefined` if any of them is not base64. */
export function decodeByTable(text: string, length: number): Uint8Array | undefined {
  const bytes = new Uint8Array(Math.floor((length * 3) / 4));
  for (let index = 0, next = 0; index < length; index += 4) {
    const bits =
      (sextetAt(text, index) << 18) |
      (sextetAt(text, index + 1) << 12) |
      (index + 2 < length ? sextetAt(text, index + 2) << 6 : 0) |
      (index + 3 < length ? sextetAt(text, index + 3) : 0);
    if (bits < 0) return undefined;
    // A typed array ignores what is stored past its end.
    bytes[next++] = bits >> 16;
    bytes[next++] = bits >> 8;
    bytes[next++] = bits;
  }
  return bytes;
}

/** Decodes base64 with the engine's decoder. Returns `undefined` if there is no decoder, or if it refuses the text. */
export function decodeByEngine(text: string): Uint8Array | undefined {
  try {
    const standard = text.replaceAll("-", "+").replaceAll("_", "/");
    const { fromBase64 } = Uint8Array as { fromBase64?: (text: string) => Uint8Array };
    if (fromBase64) return fromBase64(standard);
    // `Buffer` is used only to copy, because its decoder accepts characters that are not base64.
    const signs = atob(standard);
    const bytes = new Uint8Array(signs.length);
    if (globalThis.Buffer) globalThis.Buffer.from(bytes.buffer).write(signs, "latin1");
    else for (let index = 0; index < signs.length; index++) bytes[index] = signs.charCodeAt(index);
    return bytes;
  } catch {
    return undefined;
  }
}

export function readBytes(wire: unknown): Uint8Array | undefined {
  if (isInstance(wire, Uint8Array)) return wire;
  if (typeof wire !== "string") return undefined;
  const padding = wire.length % 4 > 0 ? 0 : wire.endsWith("==") ? 2 : wire.endsWith("=") ? 1 : 0;
  const length = wire.length - padding;
  if (length % 4 === 1) return undefined;
  // A call to the engine's decoder costs about as much as decoding a few hundred characters by table.
  const bytes = length > 300 ? decodeByEngine(wire) : undefined;
  // The engine skips white space, which we must refuse. Skipped characters show up as a result that is too short.
  return bytes?.length === Math.floor((length * 3) / 4) ? bytes : decodeByTable(wire, length);
}

export function readBuffer(wire: unknown): Buffer | undefined {
  const bytes = readBytes(wire);
  return !bytes || bytes instanceof Buffer ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function readArrayBuffer(wire: unknown): ArrayBufferLike | undefined {
  if (isInstance(wire, ArrayBuffer)) return wire;
  return typeof wire === "string" ? readBytes(wire)?.buffer : undefined;
}

export function writeBytes(bytes: Uint8Array): string {
  const signs = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  let text = "";
  // Build the text in chunks. A string that grows by one character at a time takes many times its length in memory.
  for (let start = 0; start < bytes.length; start += 6000) {
    const codes: number[] = [];
    for (let index = start; index < Math.min(start + 6000, bytes.length); index += 3) {
      const bits = (bytes[index] << 16) | (bytes[index + 1] << 8) | bytes[index + 2];
      for (let sign = 0; sign < 4; sign++) {
        codes.push(index + sign > bytes.length ? 61 : signs.charCodeAt((bits >> (18 - 6 * sign)) & 63));
      }
    }
    text += String.fromCharCode(...codes);
  }
  return text;
}

export function writeArrayBuffer(buffer: ArrayBuffer): string {
  return writeBytes(new Uint8Array(buffer));
}
