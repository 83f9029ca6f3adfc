import { cliAsking, dataFile } from "../support/cli";
import { LGA } from "../support/lists";

/** The list has three flights at night, which are a question unless they are accepted. */
const ACCEPT = ["--accept", "outside-hours"];

test.each([
  [["allocate"], "missing required argument"],
  [["allocate", "missing.csv"], "Cannot read missing.csv: there is no such file"],
  [["allocate", dataFile(LGA), "--sead", "1"], "unknown option"],
  [["allocate", dataFile(LGA), "--seed", " "], "must not be blank"],
  [["allocate", dataFile(LGA), "--hours", "0630-2159", "--cap", "0"], /Cap is "0".*Regulated hours is "0630-2159"/s],
  [["allocate", dataFile(LGA), "--group", "AA"], "A group needs a carrier and its members"],
  [["allocate", dataFile(LGA), "--out", "result.csv", ...ACCEPT], "ends in .xlsx"],
  [["simulate", dataFile(LGA), "--runs", "100001", ...ACCEPT], "from 1 to 100,000"],
  [["serve", "--port", "x"], "The port must be"],
])("%j exits 2", async (args, message) => {
  expect(await cliAsking(...args)).toEqual({ status: 2, out: "", err: expect.stringMatching(message) });
});
