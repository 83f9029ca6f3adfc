// Checks a manifest against a build, with no network. Run alone, it checks manifest.xml against dist/web.
const { existsSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { SaxesParser } = require("saxes");
const { ROOT } = require("./setup");

/** The address in manifest.xml. */
const LOCAL_ADDRESS = "https://localhost:3000/";

/** The elements that we rely on, in the order that Microsoft's schema demands. */
const ORDER = `OfficeApp Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl
  SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides Resources`.split(/\s+/);

/** Each element's name, attributes and text. Throws on XML that is not well formed. */
function elementsOf(path) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ name, text: "", ...attributes }));
  parser.on("text", (text) => elements.length > 0 && (elements.at(-1).text += text.trim()));
  parser.write(readFileSync(path, "utf8")).close();
  return elements;
}

/** Every fault of the manifest, for a build in `folder` that is served at `address`. */
function manifestFaults(path, folder, address) {
  const elements = elementsOf(path);
  const first = (name) => elements.find((it) => it.name === name) ?? {};
  const resource = (id) => elements.find((it) => it.id === id)?.DefaultValue;
  const fileOf = (url) => join(folder, url.slice(address.length));
  const exists = (url) => url?.startsWith(address) && existsSync(fileOf(url));
  const isSquarePng = (url, size) => {
    const bytes = readFileSync(fileOf(url));
    return bytes.toString("latin1", 1, 4) === "PNG" && [16, 20].every((at) => bytes.readUInt32BE(at) === size);
  };
  const urls = elements.map((it) => it.DefaultValue).filter((value) => /^\w+:\/\//.test(value));
  const ids = elements.map((it) => it.resid).filter(Boolean);
  const icons = [
    [32, first("IconUrl").DefaultValue],
    [64, first("HighResolutionIconUrl").DefaultValue],
    ...elements.filter((it) => it.size).map(({ size, resid }) => [Number(size), resource(resid)]),
  ];
  const places = ORDER.map((name) => elements.indexOf(first(name)));

  const rules = [
    [places.every((place, at) => place > (places[at - 1] ?? -1)), `It needs, in this order: ${ORDER.join(", ")}.`],
    [/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(first("Id").text), "The id is no GUID."],
    [/^[1-9]\d*(\.\d+){0,3}$/.test(first("Version").text), "The version must be 1.0 or above."],
    [
      first("OfficeApp")["xsi:type"] === "TaskPaneApp" && first("Host").Name === "Workbook",
      "It is no task pane for Excel.",
    ],
    [first("Permissions").text === "ReadWriteDocument", "It does not ask to read and write the workbook."],
    [first("Description").DefaultValue?.length <= 250, "The description is longer than 250 characters."],
    [first("Action")["xsi:type"] === "ShowTaskpane", "No ribbon button opens the pane."],
    ...ids.map((id) => [resource(id) && id.length <= 32, `The resource ${id} is missing, or its id too long.`]),
    ...urls.map((url) => [exists(url), `${url} is not in the build.`]),
    ...icons.map(([size, url]) => [
      exists(url) && isSquarePng(url, size),
      `${url} is not a PNG of ${size} by ${size}.`,
    ]),
  ];
  return [...new Set(rules.filter(([holds]) => !holds).map(([, fault]) => fault))];
}

/** Prints the faults, and fails the process if there are any. */
function checkManifest(path, folder, address) {
  const faults = manifestFaults(path, folder, address);
  for (const fault of faults) console.error(fault);
  if (faults.length > 0) process.exit(1);
  console.log(`${path} is sound, and all that it names is in the build.`);
}

if (require.main === module) checkManifest(join(ROOT, "manifest.xml"), join(ROOT, "dist/web"), LOCAL_ADDRESS);

module.exports = { LOCAL_ADDRESS, checkManifest, manifestFaults };
