const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { ROOT } = require("./setup");

/**
 * Runs office-addin-debugging, shows what it prints, and tells whether it has sideloaded the add-in. It exits with 0
 * even when it has failed, so only its closing line, "Started.", counts as success.
 */
async function sideloads(command, show = (text) => process.stdout.write(text)) {
  const tool = spawn(command, { cwd: ROOT, shell: true, stdio: ["inherit", "pipe", "pipe"] });
  let output = "";
  for (const stream of [tool.stdout, tool.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
      show(text);
    });
  }
  const exited = once(tool, "exit");
  // Excel may inherit the pipes and hold them open, so the last output is waited for only briefly.
  await Promise.race([
    once(tool, "close"),
    exited.then(() => new Promise((resolve) => setTimeout(resolve, 1000).unref())),
  ]);
  const [status] = await exited;
  return status === 0 && /^Started\.\s*$/m.test(output);
}

module.exports = { sideloads };
