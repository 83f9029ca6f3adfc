import { Link } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Result } from "../../analysis/input";
import type { ValuedSlot } from "../../analysis/money";
import { largestFirst, listOf, plural, sum } from "../../common";
import { departures, describeSettings } from "../../settings/settings-text";
import { Bars, CarrierBars } from "../parts/bars";
import { Figures } from "../parts/figures";
import { Fold } from "../parts/fold";
import { AirportByYear } from "./airport-by-year";
import { SETTINGS_FORM } from "./settings-form";
import { Warnings } from "./warnings";

function goToSettings(): void {
  const form = document.getElementById(SETTINGS_FORM)!;
  form.scrollIntoView({ block: "start" });
  form.focus({ preventScroll: true });
}

/** The answer in a few figures: how many slots revert, and under which settings. */
export function ResultHeadline({ result: { carriers, settings, allocation } }: { result: Result }): ReactNode {
  const [held, limited] = [sum(carriers.map((it) => it.held)), sum(carriers.map((it) => it.limited))];
  const losers = carriers.filter((it) => it.limited > 0).length;
  const changed = describeSettings(departures(settings));
  return (
    <>
      <p className="answer">
        Of {plural(held, "held slot")}, {plural(limited, "reverts", "revert")} to the FAA
        {losers > 0 && `, from ${plural(losers, "carrier")}`}. The others stay Common.
      </p>
      <p className="quiet">
        Option {settings.option}
        {changed ? `, but with: ${changed}` : ", as proposed"}.{allocation && ` Seed ${allocation.seed}.`}{" "}
        <Link inline onClick={goToSettings}>
          Change this
        </Link>
      </p>
    </>
  );
}

/** Whose slots revert, at what hours and in which years, and then what the reader must be warned of. */
export function ResultDetail({
  result: { carriers, allocation },
  slots,
}: {
  result: Result;
  slots: ValuedSlot[];
}): ReactNode {
  const losers = largestFirst(carriers).filter(({ limited }) => limited > 0);
  const assumed = new Map(allocation?.carriers.map((it) => [it.carrier, it.assumed]));
  const hasAssumed = sum([...assumed.values()]) > 0;
  const head = ["Carrier", "Held", "Limited", ...(hasAssumed ? ["Assumed picks"] : [])];
  const rows = losers.map(({ carrier, held, limited }) =>
    [carrier, held, limited, assumed.get(carrier)].slice(0, head.length),
  );
  const totals = head.slice(1).map((_, at) => sum(rows.map((row) => row[at + 1] as number)));
  const spared = largestFirst(carriers).flatMap(({ carrier, limited }) => (limited > 0 ? [] : carrier));
  if (losers.length === 0) return allocation && <Warnings allocation={allocation} slots={slots} />;
  return (
    <>
      <CarrierBars title="Whose slots revert" carriers={losers} />
      {allocation && (
        <>
          <Bars
            title="At what hours"
            axis="Hour"
            series={["picked", "drawn"]}
            bars={allocation.hours.map(({ hour, step1, step2, quota }) => ({
              label: `${hour}`,
              values: [step2, step1 + quota],
            }))}
          />
          <AirportByYear allocation={allocation} slots={slots} />
          <Warnings allocation={allocation} slots={slots} />
        </>
      )}
      <Fold title="Each carrier's figures" startsOpen={!allocation}>
        <Figures caption="Limited slots by carrier" head={head} rows={rows} foot={["Total", ...totals]} />
        {spared.length > 0 && <p className="quiet">No Limited slot: {listOf(spared)}.</p>}
      </Fold>
    </>
  );
}
