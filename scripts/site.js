// Builds the static site, with a manifest for the address at which it will be served.
const { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { join, resolve } = require("node:path");
const { parseArgs } = require("node:util");
const { OFFICE_JS } = require("./office-js");
const { ROOT, build, install } = require("./setup");

function refuse(message) {
  console.error(`${message}\nUsage: npm run site -- https://HOST/PATH [FOLDER] [--cloud gcc-high|dod]`);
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
function writeSite(address, folder, cloud = "public") {
  const { LOCAL_ADDRESS } = require("./manifest");
  const isSite = ["taskpane.html", "manifest.xml"].every((name) => existsSync(join(folder, name)));
  if (existsSync(folder) && !isSite && readdirSync(folder).length > 0)
    refuse(`${folder} holds other files. Name a new folder.`);
  for (const name of isSite ? readdirSync(folder) : []) {
    if (/\.[\da-f]{8}\.(js|css)$/.test(name)) rmSync(join(folder, name));
  }
  cpSync(join(ROOT, "dist/web"), folder, { recursive: true });
  const pane = join(folder, "taskpane.html");
  const [usual, wanted] = [new URL(OFFICE_JS.public), new URL(OFFICE_JS[cloud])];
  writeFileSync(
    pane,
    readFileSync(pane, "utf8").replace(usual.href, wanted.href).replaceAll(usual.origin, wanted.origin),
  );
  const manifest = readFileSync(join(ROOT, "manifest.xml"), "utf8");
  writeFileSync(
    join(folder, "manifest.xml"),
    manifest.replaceAll(LOCAL_ADDRESS, () => address.replaceAll("&", "&amp;")),
  );
  return join(folder, "manifest.xml");
}

if (require.main === module) {
  const { values, positionals } = parseArgs({
    options: { cloud: { type: "string", default: "public" } },
    strict: false,
  });
  if (Object.keys(values).length > 1 || !Object.hasOwn(OFFICE_JS, values.cloud))
    refuse("The only option is --cloud, which takes gcc-high or dod.");
  const address = siteAddress(positionals[0]);
  const folder = resolve(process.env.INIT_CWD ?? ".", positionals[1] ?? join(ROOT, "site"));
  install();
  build();
  require("./manifest").checkManifest(writeSite(address, folder, values.cloud), folder, address);
}

module.exports = { writeSite };
