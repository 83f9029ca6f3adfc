// Makes slot-allocator.html: the whole browser mode in one file, which opens from disk with no server or network.
// Nothing in it depends on the time or the place of the build, so the same commit always gives the same bytes.
const { createHash } = require("node:crypto");
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const esbuild = require("esbuild");
const markdownLoader = require("./markdown-loader");
const { ROOT } = require("./setup");

const SINGLE_FILE = "slot-allocator.html";

/** How the source names the worker's script. A page on disk may not start a worker from a file, only from memory. */
const WORKER_ADDRESS = 'new URL("./worker.ts", import.meta.url)';

/** An entry point with all that it imports, lazily or not, as one script. */
async function bundle(entry, plugins = []) {
  const { outputFiles } = await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target: "es2022",
    define: { "process.env.NODE_ENV": '"production"' },
    loader: { ".csv": "text", ".png": "dataurl" },
    logOverride: { "empty-import-meta": "silent" },
    plugins,
  });
  return outputFiles[0].text;
}

async function pageScript() {
  const worker = await bundle("src/taskpane/worker/worker.ts");
  const inMemory = `URL.createObjectURL(new Blob([${JSON.stringify(worker)}], { type: "text/javascript" }))`;
  let found = 0;
  const inlineWorker = ({ path }) => {
    const contents = readFileSync(path, "utf8").replace(WORKER_ADDRESS, () => (found++, inMemory));
    return { contents, loader: "ts" };
  };
  const manualPage = async ({ path }) => ({ contents: await markdownLoader(readFileSync(path, "utf8")) });
  const setup = (build) => {
    build.onLoad({ filter: /taskpane.worker.[\w-]+\.ts$/ }, inlineWorker);
    build.onLoad({ filter: /\.md$/ }, manualPage);
  };
  const script = await bundle("src/taskpane/browser.tsx", [{ name: "worker and manual", setup }]);
  if (found !== 1) throw new Error(`The source must start its worker in one place, from ${WORKER_ADDRESS}.`);
  // After "<!--", which our XML editor holds, "<script" would keep a browser from seeing where the script ends.
  return script.replace(/<(?=script)/gi, "\\x3C");
}

async function singleFile() {
  const source = (path) => readFileSync(join(ROOT, path), "utf8").replaceAll("\r\n", "\n");
  const script = await pageScript();
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  const icon = readFileSync(join(ROOT, "assets/icon-32.png")).toString("base64");
  return source("src/taskpane/page.html")
    .replace("<%= policy %>", policy)
    .replace("assets/icon-32.png", `data:image/png;base64,${icon}`)
    .replace(/<link rel="stylesheet".*/, () => `<style>\n${source("src/taskpane/pane.css")}</style>`)
    .replace(/ *<%= officeScript %>\n/, "")
    .replace("</body>", () => `<script>${script}</script></body>`);
}

/** Adds the single file to webpack's output. */
function singleFilePlugin(compiler) {
  compiler.hooks.thisCompilation.tap(SINGLE_FILE, (compilation) => {
    const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE;
    compilation.hooks.processAssets.tapPromise({ name: SINGLE_FILE, stage }, async () => {
      compilation.emitAsset(SINGLE_FILE, new compiler.webpack.sources.RawSource(await singleFile()), {
        minimized: true,
      });
    });
  });
}

module.exports = { singleFile, singleFilePlugin };
