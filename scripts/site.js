// Builds the static site, with a manifest for the address at which it will be served.
const { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { join, resolve } = require("node:path");
const { ROOT, build, install } = require("./setup");

function refuse(message) {
  console.error(`${message}\nUsage: npm run site -- https://HOST/PATH [FOLDER]`);
  process.exit(2);
}

/** The address with a closing slash. */
function siteAddress(text) {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:") refuse("Give the site's address, starting with https://. Excel takes no other.");
  if (url.search || url.hash || url.username || url.password)
    refuse("The address must be a host and a path, and no more.");
  if (/(^|\.)localhost$|^127\.|^\[::1\]$/.test(url.hostname))
    refuse("Analysts cannot reach that address. For this machine, use npm start.");
  return `${url.origin}${url.pathname.replace(/\/?$/, "/")}`;
}

/** Gives the manifest's path. A folder is replaced only if it is empty or holds an earlier site. */
function writeSite(address, folder) {
  const { LOCAL_ADDRESS } = require("./manifest");
  const isSite = ["taskpane.html", "manifest.xml"].every((name) => existsSync(join(folder, name)));
  if (existsSync(folder) && !isSite && readdirSync(folder).length > 0)
    refuse(`${folder} holds other files. Name a new folder.`);
  for (const name of isSite ? readdirSync(folder) : []) {
    if (/\.[\da-f]{8}\.(js|css)$/.test(name)) rmSync(join(folder, name));
  }
  cpSync(join(ROOT, "dist/web"), folder, { recursive: true });
  const manifest = readFileSync(join(ROOT, "manifest.xml"), "utf8");
  writeFileSync(
    join(folder, "manifest.xml"),
    manifest.replaceAll(LOCAL_ADDRESS, () => address.replaceAll("&", "&amp;")),
  );
  return join(folder, "manifest.xml");
}

if (require.main === module) {
  const address = siteAddress(process.argv[2]);
  const folder = resolve(process.env.INIT_CWD ?? ".", process.argv[3] ?? join(ROOT, "site"));
  install();
  build();
  require("./manifest").checkManifest(writeSite(address, folder), folder, address);
}

module.exports = { writeSite };
