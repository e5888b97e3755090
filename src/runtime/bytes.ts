import { isInstance } from "./instances";

/** The six bits of a sign of either base64 alphabet, or -1. */
export function sextetOf(code: number): number {
  if (code >= 97) return code <= 122 ? code - 71 : -1;
  if (code >= 65) return code <= 90 ? code - 65 : code === 95 ? 63 : -1;
  if (code >= 48) return code <= 57 ? code + 4 : -1;
  return code === 43 || code === 45 ? 62 : code === 47 ? 63 : -1;
}

/** `atob` and `Buffer.from` skip what they do not know, and not every runtime has them. */
export function readBytes(wire: unknown): Uint8Array | undefined {
  if (isInstance(wire, Uint8Array)) return wire;
  if (typeof wire !== "string") return undefined;
  const padding = wire.length % 4 > 0 ? 0 : wire.endsWith("==") ? 2 : wire.endsWith("=") ? 1 : 0;
  const length = wire.length - padding;
  if (length % 4 === 1) return undefined;
  const bytes = new Uint8Array(Math.floor((length * 3) / 4));
  for (let index = 0, bits = 0, next = 0; index < length; index++) {
    const sextet = sextetOf(wire.charCodeAt(index));
    if (sextet < 0) return undefined;
    bits = (bits << 6) | sextet;
    if (index % 4 > 0) bytes[next++] = bits >> (6 - 2 * (index % 4));
  }
  return bytes;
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
  // In pieces, since a string that grows by single signs takes many times its length in memory.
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
