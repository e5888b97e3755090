import { manyCases, refusals } from "../inputs.js";

export const types = `export type Value = Uint8Array;
export type Wire = string;
`;

function attachmentOf(random, length) {
  return { input: Buffer.from(Array.from({ length }, () => random.below(256))).toString("base64") };
}

/** 45,000 bytes are 60 kB of text. */
export function cases({ scale }) {
  return manyCases(1, (random) => attachmentOf(random, 45_000 * scale - random.below(3)), 12);
}

export function probes() {
  const long = "AAEC".repeat(1000);
  const wrong = ["AA*C", "AA C", "A===", "AA=C", "AAÉC", "A"].flatMap((text) => [text, long + text]);
  return [{ input: "" }, { input: "AAE=" }, ...refusals(...wrong, 5, null)];
}
