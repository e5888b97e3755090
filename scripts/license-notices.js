const fs = require("node:fs");
const path = require("node:path");

/** The licences of the packages that the given files belong to. A bundle must carry those of what it holds. */
function licenseNotices(files) {
  const folders = files.flatMap((file) => /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file) ?? []);
  return [...new Set(folders)].sort().map(notice).join("\n\n");
}

function notice(folder) {
  const { name, version } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  const license = fs.readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return `${name} ${version}\n\n${fs.readFileSync(path.join(folder, license), "utf8")}`;
}

module.exports = { licenseNotices };
