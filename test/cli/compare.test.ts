import { cli, cliJson, dataFile } from "../support/cli";
import { allocated, edited, rowOf, sheetsOf, written } from "../support/files";
import { SYNTHETIC } from "../support/lists";

const LIST = dataFile(SYNTHETIC);
const RUNS = ["--seed", "demo", "--runs", "100"];

test("the two options, as an independent program worked them out", async () => {
  const { runs, seed, cases } = await cliJson("compare", LIST, ...RUNS);
  const [first, second] = cases;
  const of = ({ carriers }, name) => carriers.find(({ carrier }) => carrier === name);
  const figures = (held, limited, peakHeld, [mean, low, high], byStep1) => ({
    carrier: expect.any(String),
    ...{
      held,
      limited,
      peakHeld,
      peak: { mean: expect.closeTo(mean), low, high },
      peakByStep1: expect.closeTo(byStep1),
    },
  });
  expect([runs, seed, cases.map(({ name, option }) => `${name} ${option}`)]).toEqual([
    100,
    "demo",
    ["The real list 1", "Option 2 2"],
  ]);
  expect([of(first, "DL"), of(first, "UA"), of(second, "DL")]).toEqual([
    figures(268, 25, 75, [5.22, 3, 8], 0.79),
    figures(expect.any(Number), 4, 12, [1.27, 1, 2], 0.93),
    figures(268, 50, 75, [9.25, 7, 12], 0),
  ]);
  expect(cases.map(({ hours }) => hours.find(({ hour }) => hour === 8))).toEqual([
    { hour: 8, operations: 75, auctioned: expect.closeTo(3.86) },
    { hour: 8, operations: expect.any(Number), auctioned: expect.closeTo(8.08) },
  ]);
});

test("one run's hours are those of the draw with its seed, also where more slots are retired", async () => {
  const [{ hours }] = (await cliJson("compare", LIST, "--seed", "demo", "--runs", "1", "--retire", "20")).cases;
  const { outlook } = await cliJson("allocate", LIST, "--seed", "demo#1", "--retire", "20");
  const auctioned = (at) => outlook.reduce((total, year) => total + year.hours[at].auctioned, 0);
  expect(hours).toEqual(outlook[4].hours.map((last, at) => ({ ...last, auctioned: auctioned(at) })));
});

test("the other option has no percent and no count by hand", async () => {
  const { cases } = await cliJson(
    "compare",
    LIST,
    "--runs",
    "2",
    "--option",
    "2",
    "--percent",
    "50",
    "--limited",
    "DL=3",
  );
  expect(cases.map(({ name, carriers }) => [name, carriers.find(({ carrier }) => carrier === "DL").limited])).toEqual([
    ["The real list", 3],
    ["Option 1", 25],
  ]);
});

test("it opens with who bears it, the cap and an entrant", async () => {
  const { out } = await cli("compare", LIST, ...RUNS);
  expect(out).toMatch(
    /Who bears most.*Is every hour brought down to the cap\? Yes under “The real list”, but not under “Option 2”/s,
  );
  expect(out).toMatch(/4 hours stay over the cap of 75: 0800, 0900, 1700 and 1800\. Option 2 retires no slot/);
  expect(out).toMatch(/Does it help an entrant\? Most under “Option 2”, with 18\d slots/);
});

test("a draw on this list stands beside its expected range, and one on another list does not", async () => {
  const path = await allocated(LIST);
  const { slots } = await cliJson("allocate", path);
  const lost = slots.filter(({ carrier, step, window }) => carrier === "DL" && step && /^(07|08|17|18)/.test(window));
  const { Comparison } = await sheetsOf(await written("compare", path, "--runs", "100"));
  expect(rowOf(Comparison, "DL").slice(7, 9)).toEqual([lost.length, "3 to 8"]);

  const [name] = Object.keys(await sheetsOf(path));
  const traded = await edited(path, name, (rows) => void (rows[1][1] = "DL"));
  expect((await cli("compare", traded, "--runs", "5")).out).not.toContain("actual peak loss");
});

test.each([
  [[dataFile("lga-holders-2025.csv")], "needs a list of slots with times"],
  [[LIST, "--runs", "0"], "number of runs"],
  [[LIST, "--scenario", "None"], "no scenario named"],
  [[LIST, "--out", "page.csv"], ".xlsx"],
])("compare %s is refused", async (args, message) => {
  expect(await cli("compare", ...args)).toMatchObject({ status: 2, out: "", err: expect.stringContaining(message) });
});
