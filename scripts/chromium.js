const { existsSync } = require("node:fs");
const { delimiter, join } = require("node:path");
const { succeeds } = require("./setup");

/**
 * `CHROMIUM_PATH`, a Chromium or Chrome on the PATH, or the one that Playwright has installed. The headless shell comes
 * first: it is Chromium without its windows, and opens a page in less time.
 */
function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((at) => join(at, name)),
  );
  return (
    process.env.CHROMIUM_PATH || [...onPath, require("playwright-core").chromium.executablePath()].find(existsSync)
  );
}

/** Where Playwright's download is out of reach, root on Debian gets the system's package. */
function ensureChromium() {
  if (findChromium()) return;
  console.error("No Chromium was found. Installing one for the browser tests.");
  succeeds("npx", ["playwright-core", "install", "--no-shell", "chromium"]);
  if (!findChromium() && process.getuid?.() === 0 && succeeds("apt-get", ["update", "-qq"])) {
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    const packages = ["chromium-headless-shell", "fonts-liberation"];
    succeeds("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...packages], { env });
  }
  if (findChromium()) return;
  console.error("Chromium could not be installed. Install it or Chrome, and put it on the PATH or in CHROMIUM_PATH.");
  process.exit(1);
}

/** Chromium heeds only the last `--disable-features`, so this list takes the place of Playwright's. */
const DISABLED_FEATURES = [
  // Each window would start two renderers that no test uses: one for the address bar's menus, and a spare.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "SpareRendererForSitePerProcess",
  // Those of Playwright's that steady its clicks and routes.
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "PaintHolding",
  "TcpPortRandomizationWin",
  "ThirdPartyStoragePartitioning",
];

function launchBrowser(flags = []) {
  return require("playwright-core").chromium.launch({
    executablePath: findChromium(),
    args: [
      `--disable-features=${DISABLED_FEATURES.join(",")}`,
      "--disable-gpu",
      "--disable-quic",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
      ...flags,
    ],
  });
}

module.exports = { ensureChromium, launchBrowser };
