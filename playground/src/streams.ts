/** The bytes that come out of a compression or a decompression. Throws where they would be more than `most`. */
export async function bytesThrough(
  bytes: Uint8Array<ArrayBuffer> | string,
  stream: CompressionStream | DecompressionStream,
  most = Infinity,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = new Blob([bytes]).stream().pipeThrough(stream).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let length = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    if ((length += next.value.length) > most) throw new RangeError(`There are more than ${most} bytes.`);
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
