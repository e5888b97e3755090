import { deriveConverter, type As } from "derive-converter/macro";

// The program says "Kiwi", and the wire says "miniCoconut".
type Fruit = "Apple" | As<"Kiwi", "miniCoconut"> | "Watermelon";

// Only the members that you take are generated. Try adding `parse`.
export const { toJs, fromJs } = deriveConverter<Fruit>();
