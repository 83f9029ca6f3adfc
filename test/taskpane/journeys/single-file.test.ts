import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { useBrowser } from "../../support/browser";
import { cli, dataFile, scratch } from "../../support/cli";
import { allocated, sheetsOf } from "../../support/files";
import { PaneDriver } from "../../support/pane";

const open = useBrowser();
const ROOT = join(__dirname, "../../..");
const BUILT = join(ROOT, "dist/web/slot-allocator.html");
const LIST = dataFile("lga-2013-09-13.csv");
const node = (...args) => spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 1 << 26 });
const page = (out, ...flags) => node(join(ROOT, "dist/node/cli/main.js"), "page", "--out", out, ...flags);
const sha256 = (content) => createHash("sha256").update(content).digest("hex");

test("the command writes the built page and prints its SHA-256, and a second build gives the same bytes", () => {
  const out = scratch("page.html", "theirs");
  const hash = sha256(readFileSync(BUILT));
  expect([page(out).status, readFileSync(out, "utf8")]).toEqual([2, "theirs"]);
  expect(page(out, "--overwrite")).toMatchObject({ status: 0, stdout: `${hash}\n` });
  expect([sha256(readFileSync(out)), page(out).status]).toEqual([hash, 0]);
  expect(page(scratch("page.xlsx")).status).toBe(2);

  const script = JSON.stringify(join(ROOT, "scripts/single-file.js"));
  const again = node("-e", `require(${script}).singleFile().then((html) => process.stdout.write(html))`).stdout;
  expect([sha256(again), again.includes(ROOT)]).toEqual([hash, false]);
});

test("alone in a folder and with the network off, it allocates, works out odds, downloads and verifies", async () => {
  const address = pathToFileURL(scratch("my page.html", readFileSync(BUILT))).href;
  const { page, requests } = await open(address, { offline: true, viewport: { width: 1100, height: 720 } });
  const pane = new PaneDriver(page);
  await pane.choose("Open a file", LIST);
  await pane.answer("Count all hours");
  await pane.sees("346 slots", "AA_301");
  expect(await page.locator(".browser").evaluate((it) => getComputedStyle(it).display)).toBe("grid");
  await pane.allocateAndWrite();
  const { name, bytes } = await pane.download("Download");
  expect(await sheetsOf(bytes)).toEqual(await sheetsOf(await allocated(LIST)));
  expect((await cli("verify", scratch(name, bytes))).status).toBe(0);

  await pane.reopen({ name, bytes });
  await pane.sees("up to date");
  await pane.setRuns("300");
  await pane.sees(/From 300 runs/);
  expect(requests.filter(({ url }) => url !== address && !/^(blob|data):/.test(url))).toEqual([]);
});
