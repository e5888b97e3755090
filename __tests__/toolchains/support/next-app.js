const { APP } = require("./fruit-app");
const { Project } = require("./project");

const NEXT = "node_modules/next/dist/bin/next";

/** The fruit app as a page that converts in a server component and in a client component. */
const PAGE = {
  ...APP,
  "app/layout.tsx": `export default function Layout({ children }: { children: React.ReactNode }) {
    return <html><body>{children}</body></html>;
  }`,
  "app/page.tsx": `import { read } from "../src/converter";
    import Client from "./client";
    export default function Page() {
      return <><output id="server">{read()}</output><Client /></>;
    }`,
  "app/client.tsx": `"use client";
    import { deriveConverter } from "derive-converter/macro";
    import { useState } from "react";
    import type { Fruit } from "../src/fruit";
    const { fromJs } = deriveConverter<Fruit>();
    export default function Client() {
      const [wires] = useState(["miniCoconut", "Durian"]);
      return <output id="client">{wires.map((wire) => fromJs(wire) ?? "refused").join(" ")}</output>;
    }`,
};

function nextProject(files, tools = []) {
  return new Project(tools, files)
    .install("next", "react", "react-dom", "typescript", "@types/react", "@types/node")
    .under(process.execPath, { NODE_OPTIONS: `--require ${JSON.stringify(require.resolve("./local-only"))}` });
}

/** What the server component and the client component show. */
function outputsIn(html) {
  return Array.from(html.matchAll(/<output id="\w+">(.*?)</g), ([, text]) => text);
}

/** An app whose tests run through `next/jest`, wrapped by the Jest entry. */
const nextJestProject = (files) =>
  nextProject(
    {
      ...PAGE,
      ...files,
      "jest.config.cjs": `module.exports = async () => {
        const config = await require("next/jest")({ dir: "./" })({})();
        const [[pattern, transformer]] = Object.entries(config.transform);
        return { ...config, transform: { [pattern]: ["derive-converter/jest", { transformer }] } };
      };`,
    },
    ["jest"],
  );

module.exports = { NEXT, PAGE, nextProject, nextJestProject, outputsIn };
