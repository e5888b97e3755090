const { Project } = require("./project");
const { NODE_24 } = require("./runtimes");

const METRO_BUILD = [
  "node_modules/metro/src/cli.js",
  "build",
  "src/main.ts",
  "--out",
  "dist/main.js",
  "--platform",
  "ios",
];

/** A React Native project with the real preset and configuration, and a bundle that Node can run. */
function metroProject(files) {
  const project = new Project([], {
    "package.json": "{}",
    "babel.config.json": JSON.stringify({ presets: ["module:@react-native/babel-preset"] }),
    "dist/main.js": "",
    "tmp/.keep": "",
    // React Native's configuration names its start-up code, which needs a device.
    "node_modules/react-native/setup-env.js": "",
    ...files,
  }).install("metro", "@react-native/metro-config", "@react-native/babel-preset");
  // Metro keeps its caches in the temporary folder.
  return project.under(NODE_24, { TMPDIR: project.path("tmp") });
}

module.exports = { METRO_BUILD, metroProject };
