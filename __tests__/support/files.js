const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const folders = [];

/** Writes texts or buffers by relative path, into `folder` or a new one that goes when the test file ends. */
function writeFiles(files, folder = temporaryFolder()) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  }
  return folder;
}

function temporaryFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "derive-converter-")));
  folders.push(folder);
  return folder;
}

afterAll(() => {
  for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true });
});

module.exports = { writeFiles };
