// A program whose converter's type is two imports away from the call. Only `src/kinds.ts` ever changes.

const kinds = (extra) => `import type { As } from "derive-converter";
export type Kind = "Apple" | As<"Kiwi", "miniCoconut">${extra};
`;

const APP = {
  "src/kinds.ts": kinds(""),
  "src/fruit.ts": `import type { Kind } from "./kinds";\nexport type Fruit = Kind;\n`,
  "src/converter.ts": `import { deriveConverter } from "derive-converter/macro";
import type { Fruit } from "./fruit";

const fruit = deriveConverter<Fruit>();

export function read(): string {
  return ["miniCoconut", "Durian"].map((wire: string) => fruit.fromJs(wire) ?? "refused").join(" ");
}
`,
  "src/main.ts": `import { read } from "./converter";\nconsole.log(read());\n`,
};

module.exports = {
  APP,
  /** What the program prints, before and after the type gains a member. */
  BEFORE: "Kiwi refused",
  AFTER: "Kiwi Durian",
  NEW_MEMBER: { "src/kinds.ts": kinds(' | "Durian"') },
  MISTAKE: { "src/kinds.ts": kinds(' | As<"Lime", "Apple">') },
  MISTAKE_REPORT: /\[duplicate-wire-value\][^]*src\/kinds\.ts:2:/,
};
