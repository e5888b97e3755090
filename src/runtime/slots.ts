export function slotOf(text: string): number {
  const { length } = text;
  return length * 37 + text.charCodeAt(0) * 101 + text.charCodeAt(length >> 1) * 211 + text.charCodeAt(length - 1) * 7;
}

/**
 * Builds a hash table that is at most a quarter full. Each text goes into the first free slot at or after its `slotOf`.
 * An empty string marks a free slot, so no text may be empty.
 */
export function slotsFor(texts: readonly string[]): string[] {
  const slots = Array.from({ length: 2 ** Math.ceil(Math.log2(texts.length * 4)) }, () => "");
  for (const text of texts) {
    let slot = slotOf(text);
    while (slots[slot & (slots.length - 1)]) slot++;
    slots[slot & (slots.length - 1)] = text;
  }
  return slots;
}

export function isInSlots(slots: readonly string[], value: unknown): boolean {
  if (typeof value !== "string" || value.length === 0) return false;
  for (let slot = slotOf(value); ; slot++) {
    const text = slots[slot & (slots.length - 1)];
    if (text === value) return true;
    if (text.length === 0) return false;
  }
}
