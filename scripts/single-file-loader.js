// Lets the served pane hand out the single file: its Content Security Policy forbids fetching one, but not a script.
const { singleFile } = require("./single-file");

module.exports = async function () {
  this.cacheable(false);
  return `export const SINGLE_FILE = ${JSON.stringify(await singleFile())};`;
};
