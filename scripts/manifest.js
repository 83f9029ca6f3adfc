// Checks a manifest against a build, with no network. Run alone, it checks manifest.xml against dist/web.
const { existsSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { OfficeAddinManifest } = require("office-addin-manifest");
const { ROOT } = require("./setup");

/** The address in manifest.xml. */
const LOCAL_ADDRESS = "https://localhost:3000/";

/** Every fault of the manifest, for a build in `folder` that is served at `address`. */
async function manifestFaults(path, folder, address) {
  const info = await OfficeAddinManifest.readManifestFile(path);
  const xml = readFileSync(path, "utf8").replaceAll("&amp;", "&");
  const all = (pattern) => [...xml.matchAll(pattern)].map((match) => match.slice(1));
  const resources = new Map(all(/<bt:\w+ id="([^"]+)" DefaultValue="([^"]+)"/g));
  const fileOf = (url) => join(folder, url.slice(address.length));
  const exists = (url) => url?.startsWith(address) && existsSync(fileOf(url));
  const isSquarePng = (url, size) => {
    const bytes = readFileSync(fileOf(url));
    return bytes.toString("latin1", 1, 4) === "PNG" && [16, 20].every((at) => bytes.readUInt32BE(at) === size);
  };
  const icons = [
    [32, info.iconUrl],
    [64, info.highResolutionIconUrl],
    ...all(/<bt:Image size="(\d+)" resid="([^"]+)"/g).map(([size, id]) => [Number(size), resources.get(id)]),
  ];

  const rules = [
    [/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(info.id), "The id is no GUID."],
    [/^[1-9]\d*(\.\d+){0,3}$/.test(info.version), "The version must be 1.0 or above."],
    [info.officeAppType === "TaskPaneApp" && `${info.hosts}` === "Workbook", "It is not a task pane for Excel."],
    [info.permissions === "ReadWriteDocument", "It does not ask to read and write the workbook."],
    [info.displayName && info.providerName && info.supportUrl, "It lacks a name, a provider or a support address."],
    [info.description?.length <= 250, "The description is missing, or longer than 250 characters."],
    [xml.includes('xsi:type="ShowTaskpane"'), "No ribbon button opens the pane."],
    ...all(/resid="([^"]+)"/g).map(([id]) => [
      resources.has(id) && id.length <= 32,
      `The resource ${id} is missing, or its id too long.`,
    ]),
    ...all(/DefaultValue="(\w+:\/\/[^"]*)"/g).map(([url]) => [exists(url), `${url} is not in the build.`]),
    ...icons.map(([size, url]) => [
      exists(url) && isSquarePng(url, size),
      `${url} is not a PNG of ${size} by ${size}.`,
    ]),
  ];
  return [...new Set(rules.filter(([holds]) => !holds).map(([, fault]) => fault))];
}

/** Prints the faults, and fails the process if there are any. */
async function checkManifest(path, folder, address) {
  const faults = await manifestFaults(path, folder, address);
  for (const fault of faults) console.error(fault);
  if (faults.length > 0) process.exit(1);
  console.log(`${path} is sound, and all that it names is in the build.`);
}

if (require.main === module) void checkManifest(join(ROOT, "manifest.xml"), join(ROOT, "dist/web"), LOCAL_ADDRESS);

module.exports = { LOCAL_ADDRESS, checkManifest, manifestFaults };
