import { importGenerated } from "../support/generated.js";

/** The two jobs, by a JSON library around a converter that has no option `json`. */
export function around({ parse, stringify }, textOf = ({ text }) => text) {
  return {
    async readJson({ folder }) {
      const converter = await importGenerated(folder, "plain");
      return (input) => converter.parse(parse(textOf(input)));
    },
    async writeJson({ folder }) {
      const { toJs } = await importGenerated(folder, "plain");
      return (value) => stringify(toJs(value));
    },
  };
}
