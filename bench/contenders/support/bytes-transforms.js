/** What a user passes to a peer that checks base64, but has no decoder. */
export function bytesFrom(text) {
  const buffer = Buffer.from(text, "base64");
  return new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);
}
