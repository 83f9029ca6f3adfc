// The built program, in a process of its own.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { get } from "node:http";
import { dirname, join } from "node:path";
import { version } from "../../package.json";
import { manifestFaults } from "../../scripts/manifest";
import { sideloads } from "../../scripts/sideload";
import { writeSite } from "../../scripts/site";
import { dataFile, scratch } from "../support/cli";
import { withCell } from "../support/files";
import { LGA } from "../support/lists";

const ROOT = join(__dirname, "../..");
const MAIN = join(ROOT, "dist/node/cli/main.js");
const run = (...args) => spawnSync(process.execPath, [MAIN, ...args], { encoding: "utf8" });
/** The list has three flights at night, which are a question unless they are accepted. */
const ACCEPT = ["--accept", "outside-hours"];

test.each([
  [["allocate"], /Limited under Option 1\. Seed: demo.*DL +\d+ +\d+.*0700-0759.*Reversion year/s],
  [["counts"], /Carrier +Held +Limited +Common.*Total +346/s],
  [["simulate", "--runs", "20"], /20 runs\. Run i has the seed demo#i.*assumed Step 2 picks.*riskiest/s],
])("%s prints a readable summary, and writes nothing", (command, summary) => {
  const path = scratch("list.csv", readFileSync(dataFile(LGA)));
  expect(run(...command, path, "--seed", "demo", ...ACCEPT)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(summary),
  });
  expect(readdirSync(dirname(path))).toEqual(["list.csv"]);
});

test("JSON alone goes to standard output, and a failed verification exits 1", async () => {
  const out = scratch("out.xlsx");
  const { status, stdout, stderr } = run("allocate", dataFile(LGA), "--json", "--out", out, ...ACCEPT);
  expect([status, JSON.parse(stdout).slots.length]).toEqual([0, 346]);
  expect(stderr).toContain("Warning (outside-hours)");
  expect([run("verify", out).status, run("verify", await withCell(out, "lga-2013-09-13", "F2", 9)).status]).toEqual([
    0, 1,
  ]);
});

test.each([
  [[], "Usage"],
  [["counts", dataFile(LGA)], /^Question \(outside-hours\).*--accept outside-hours/s],
])("%j exits 2", (args, message) => {
  expect(run(...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

(process.platform === "win32" ? test.skip : test)(
  "Ctrl+C in mid-write leaves the old file, and no temporary one",
  () => {
    const interrupt = `const files = require("node:fs/promises"), { writeFile } = files;
    files.writeFile = async (...args) => {
      await writeFile(...args);
      process.kill(process.pid, "SIGINT");
      await new Promise((resolve) => setTimeout(resolve, 100));
    };`;
    const out = scratch("out.xlsx", "old");
    const command = ["allocate", dataFile(LGA), "--out", out, "--overwrite", ...ACCEPT];
    const args = ["-r", scratch("interrupt.js", interrupt), MAIN, ...command];
    expect(spawnSync(process.execPath, args).signal).toBe("SIGINT");
    expect([readdirSync(dirname(out)), readFileSync(out, "utf8")]).toEqual([["out.xlsx"], "old"]);
  },
);

test.each([
  ["console.log('Sideloading the Office Add-in...\\nStarted.')", true],
  ["console.log('Starting without debugging...'); console.error('Error: Unable to start debugging.')", false],
  ["console.log('Started.'); process.exitCode = 1", false],
])("sideloading is believed only when the tool says that it has started: %s", async (script, expected) => {
  const command = `"${process.execPath}" "${scratch("tool.js", script)}"`;
  expect(await sideloads(command, () => {})).toBe(expected);
});

test("the program, the package and the manifest have one version", () => {
  expect(run("--version").stdout.trim()).toBe(version);
  expect(readFileSync(join(ROOT, "manifest.xml"), "utf8")).toContain(`<Version>${version}.0</Version>`);
});

test("serve gives the build and nothing else, on the loopback alone", async () => {
  const server = spawn(process.execPath, [MAIN, "serve", "--port", "0"]);
  try {
    const port = /:(\d+)/.exec(`${await once(server.stdout, "data")}`)[1];
    const status = (path, host = "127.0.0.1") =>
      new Promise((resolve) =>
        get({ host, port, path }, (reply) => resolve(reply.resume().statusCode)).on("error", () => resolve("refused")),
      );
    const paths = [
      "/",
      "/taskpane.html?_host_Info=x",
      "/assets/icon-32.png",
      "/../node/index.js",
      "/%2e%2e/node/index.js",
      "/assets/",
    ];
    expect(await Promise.all(paths.map((path) => status(path)))).toEqual([200, 200, 200, 404, 404, 404]);
    // A server on every interface would answer on this second loopback address too.
    if (process.platform === "linux") expect(await status("/", "127.0.0.2")).toBe("refused");
  } finally {
    server.kill();
  }
});

describe("the static site", () => {
  const address = "https://addins.example.com/a&b/";

  test("has a sound manifest for its address, and no localhost in any file", () => {
    const folder = scratch("site");
    expect(manifestFaults(writeSite(address, folder), folder, address)).toEqual([]);
    const files = readdirSync(folder).filter((name) => name.includes("."));
    expect(files.filter((name) => readFileSync(join(folder, name), "utf8").includes("localhost"))).toEqual([]);
  });

  test("can load office.js from a government cloud, and then names no other CDN", () => {
    const folder = scratch("site");
    writeSite(address, folder, "gcc-high");
    const page = readFileSync(join(folder, "taskpane.html"), "utf8");
    const origin = "https://appsforoffice.gcch.cdn.office.net";
    expect(page.match(/https:[^\s";]+/g)).toEqual([origin, origin, `${origin}/appsforoffice/lib/1/hosted/office.js`]);
  });

  test("fails its check when an icon is missing, or the address is another", () => {
    const folder = scratch("site");
    const manifest = writeSite(address, folder);
    rmSync(join(folder, "assets/icon-80.png"));
    expect(manifestFaults(manifest, folder, address)).toContain(`${address}assets/icon-80.png is not in the build.`);
    expect(manifestFaults(manifest, folder, "https://other.example.com/")).toContain(
      `${address}taskpane.html is not in the build.`,
    );
  });

  test.each(["http://addins.example.com", "https://localhost:3000", "https://a.example.com/?x", "nonsense"])(
    "is not built for %s",
    (url) => {
      expect(spawnSync(process.execPath, [join(ROOT, "scripts/site.js"), url]).status).toBe(2);
    },
  );
});
