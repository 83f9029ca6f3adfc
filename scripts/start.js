const { build, install } = require("./setup");
const { sideloads } = require("./sideload");

install();
build();
const { getPackageJsonScript, logErrorMessage, parseNumber } = require("office-addin-cli");
const { serve } = require("../dist/node/cli/serve");

/** The port that manifest.xml names. */
const MANIFEST_PORT = 3000;

/** Excel loads add-ins over HTTPS only, so the first time asks to trust a certificate for localhost. */
async function sideload() {
  const command = await getPackageJsonScript("sideload");
  if (!command) throw new Error("Run this as npm start.");
  const tls = await require("office-addin-dev-certs").getHttpsServerOptions();
  const server = await serve({ port: MANIFEST_PORT, tls });
  if (!(await sideloads(command))) {
    server.close();
    throw new Error("The add-in could not be sideloaded into Excel, so the browser mode is served instead.");
  }
  console.log("Slot Allocator is on Excel's Home tab. Ctrl+C stops the server, and npm stop removes the add-in.");
}

async function serveBrowserMode() {
  const asked = parseNumber(process.env.PORT, "PORT must be a number.");
  const { url } = await serve({ port: asked ?? MANIFEST_PORT }).catch((error) => {
    if (asked !== undefined) throw error;
    console.error(`Port ${MANIFEST_PORT} cannot be used, so another is taken.`);
    return serve({ port: 0 });
  });
  console.log(`Slot Allocator is at ${url}?sample (Ctrl+C stops it)`);
}

async function start() {
  if (!["win32", "darwin"].includes(process.platform) || process.argv.includes("--browser")) return serveBrowserMode();
  await sideload().catch((error) => {
    logErrorMessage(error);
    return serveBrowserMode();
  });
}

start().catch((error) => {
  logErrorMessage(error);
  process.exitCode = 1;
});
