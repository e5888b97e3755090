module.exports = {
  presets: ["@babel/preset-typescript"],
  plugins: ["@babel/plugin-transform-export-namespace-from", "@babel/plugin-transform-modules-commonjs"],
};
