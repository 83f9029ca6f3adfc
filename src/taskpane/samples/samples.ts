import type { Sample } from "../../use-cases/add-sample";

export const SAMPLES = {
  realDay: {
    sheet: "LaGuardia 17 April 2008",
    load: () => import("./lga-2008-04-17.csv"),
    about:
      "These are the flights scheduled on the day that the rule was proposed, from the US Bureau of Transportation Statistics. They are the domestic flights of reporting carriers, by operator: about three fifths of the airport's slots, and not the FAA's list of holders.",
    settings: { hours: "0600-2159" },
    subject: { airport: "LGA", day: "2008-04-17" },
  },
  synthetic: {
    sheet: "Synthetic slots",
    load: () => import("./lga-synthetic.csv"),
    about: "These holdings are made up, at LaGuardia's full size. The airline codes are real, and the numbers are not.",
    settings: {},
    subject: { airport: "LGA", isSynthetic: true },
  },
  example: {
    sheet: "Report example",
    load: () => import("./report-example.csv"),
    about: "This is the report's Table 1, with the settings and the seed that take it to its Table 8.",
    settings: { seed: "7271", cap: "8", limited: "XX=5\nYY=4" },
    subject: { isSynthetic: true },
  },
} satisfies Record<string, Sample>;
