// The main job on the Mac and web builds of office.js, under the pane's own Content Security Policy.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../../../src/cli/serve";
import { framingPage, MAC_QUERY, TRUST_FRAME } from "../../stand-in/mac-and-web";
import { useBrowser } from "../../support/browser";
import { dataFile } from "../../support/cli";
import { excelWith, PaneDriver } from "../../support/pane";

const open = useBrowser();
const ROWS = readFileSync(dataFile("lga-2013-09-13.csv"), "utf8")
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(","));
const TRUST_ADDRESS = "https://appsforoffice.microsoft.com/lib/1/hosted/AgaveErrorUX/index.html";
const { expected } = JSON.parse(readFileSync(join(__dirname, "../../conformance/lga-option-1.json"), "utf8"));

let server;
beforeAll(async () => (server = await serve({ port: 0, root: join(__dirname, "../../../dist/web") })));
afterAll(() => server.close());

async function mainJob(pane: PaneDriver, slots) {
  await pane.answer("Count all hours");
  await pane.sees("346 slots");
  await pane.idle();
  await pane.allocateAndWrite("demo");
  await pane.sees(/^Written: [^]*sheets\.$/, "up to date");
  const rows = slots.values().slice(1);
  const written = Object.fromEntries(slots.column("Reversion year").map((year, at) => [rows[at][0], year]));
  expect(written).toEqual(Object.fromEntries(expected.slots.map(({ id, year }) => [id, year ?? ""])));
}

const builds = (requests) => requests.flatMap(({ url }) => /excel-(\w+)-16/.exec(url)?.[1] ?? []);

test("the main job runs on the Mac build", async () => {
  const { excel, slots } = excelWith(ROWS, { platform: "mac" });
  const { page, requests } = await open(`${server.url}taskpane.html${MAC_QUERY}`, { excel });
  await mainJob(new PaneDriver(page), slots);
  expect(builds(requests)).toEqual(["mac"]);
  // The manual says that office.js reports through Excel, past the policy, and that its reports hold no slot.
  expect(excel.telemetry.length).toBeGreaterThan(0);
  expect(excel.telemetry.join()).not.toContain(ROWS[1][0]);
});

test.each([
  ["with the R1C1 style", { r1c1: true }],
  ["in German", { german: true }],
])("the main job runs %s", async (_, options) => {
  const { excel, slots } = excelWith(ROWS, options);
  const { page } = await open(`${server.url}taskpane.html`, { excel });
  await mainJob(new PaneDriver(page), slots);
});

test.each([
  ["a host that office.js knows", "https://usc-excel.officeapps.live.com/book", false],
  ["a host that it asks its trust frame about", "https://excel.example.test/book", true],
])("the main job runs on the web build, framed by %s", async (_, address, asks) => {
  const { excel, slots } = excelWith(ROWS, { platform: "web" });
  const pages = { [address]: framingPage(address, `${server.url}taskpane.html`), [TRUST_ADDRESS]: TRUST_FRAME };
  const { page, requests, errors } = await open(address, { excel, pages, permissions: ["local-network-access"] });
  await mainJob(new PaneDriver(page.frames()[1] as any), slots);
  expect([builds(requests), requests.some(({ url }) => url.startsWith(TRUST_ADDRESS))]).toEqual([["web"], asks]);
  // A private window denies a framed page its storage. office.js logs that, and carries on.
  expect(errors.splice(0).filter((error) => !/'sessionStorage'.*excel-web-16/s.test(error))).toEqual([]);
});
