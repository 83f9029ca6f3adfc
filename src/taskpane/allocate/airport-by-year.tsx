import { useMemo, useState, type ReactNode } from "react";
import type { ValuedSlot } from "../../analysis/money";
import type { OutlookYear } from "../../analysis/outlook";
import { groupBy, hourOf, largestFirst, plural, sum, timeName, timeNamed } from "../../common";
import type { Allocation } from "../../engine/allocate";
import { OPTIONS } from "../../settings/option";
import { reversionDate } from "../../use-cases/holdings";
import { lookAhead, type AirportOutlook } from "../../use-cases/look-ahead";
import { Bars } from "../parts/bars";
import { ChoiceField } from "../parts/fields";
import { Figures, Heat } from "../parts/figures";
import { Fold } from "../parts/fold";
import { Failure } from "../parts/problems";
import { AssumptionField } from "../parts/setting-fields";
import { usePane } from "../parts/use-pane";
import { selectAssumptionsFor } from "../store/subject";

type Direction = ValuedSlot["direction"];

/** What the `Years` sheet shows: what is retired and auctioned in each year, and what that leaves. */
export function AirportByYear({ allocation, slots }: { allocation: Allocation; slots: ValuedSlot[] }): ReactNode {
  const { value: assumptions, error } = usePane(selectAssumptionsFor.airport);
  const made = useMemo(() => assumptions && lookAhead(allocation, assumptions), [allocation, assumptions]);
  const { option } = allocation.settings;
  return (
    <section className="stack" aria-label="The airport by year">
      {made && <Headline years={made.years} effectiveDate={allocation.settings.effectiveDate} />}
      <p className="quiet">
        {OPTIONS[option].retiresSlots
          ? "We have assumed which slots are retired. The FAA keeps the proceeds."
          : made?.fateNote}
      </p>
      {OPTIONS[option].retiresSlots && (
        <Fold title="How many are retired">
          <p>{made?.fateNote}</p>
          <AssumptionField bare name="retire" />
        </Fold>
      )}
      {error && <Failure error={error} />}
      {made && (
        <div className="folds">
          <Fold title="What is for sale, by hour">
            <Auction allocation={allocation} outlook={made} slots={slots} peakHours={assumptions!.peakHours} />
          </Fold>
          <Fold title="Operations against the cap">
            <Operations allocation={allocation} outlook={made} />
          </Fold>
          <Fold title="What each carrier keeps">
            <Holdings allocation={allocation} outlook={made} />
          </Fold>
        </div>
      )}
    </section>
  );
}

function Headline({ years, effectiveDate }: { years: OutlookYear[]; effectiveDate?: string }): ReactNode {
  const [retired, auctioned] = [sum(years.map((it) => it.retired)), sum(years.map((it) => it.auctioned))];
  return (
    <>
      <Bars
        title="In which years"
        axis="Year"
        series={["auctioned", "retired"]}
        bars={years.map((it) => ({ label: `${it.year}`, values: [it.auctioned, it.retired] }))}
      />
      <p>
        Over five years, {plural(auctioned, "slot is", "slots are")} auctioned and {retired || "none"} retired.
        {effectiveDate &&
          ` ${years.map(({ year }) => `Year ${year} is ${reversionDate(effectiveDate, year)}`).join("; ")}.`}
      </p>
    </>
  );
}

const headsOf = (years: OutlookYear[]): string[] => years.map(({ year }) => `Year ${year}`);
const DIRECTIONS: [string, string][] = [
  ["", "Arrivals and departures"],
  ["arrival", "Arrivals"],
  ["departure", "Departures"],
];

function Auction({
  allocation,
  outlook: { years, fates },
  slots,
  peakHours,
}: Props & { slots: ValuedSlot[]; peakHours: number[] }): ReactNode {
  const directions = new Map(slots.map(({ id, direction }): [string, Direction] => [id, direction]));
  const [wanted, setWanted] = useState("");
  const auctioned = allocation.slots.filter(({ id }) => fates.get(id) === "Auctioned");
  const unstated = auctioned.filter(({ id }) => !directions.get(id)).length;
  const canSplit = unstated < auctioned.length;
  const isSplit = canSplit && wanted !== "";
  const byHour = groupBy(
    auctioned.filter(({ id }) => !isSplit || directions.get(id) === wanted),
    ({ window }) => hourOf(timeNamed(window)),
  );
  const counts = allocation.hours.map(({ hour }) =>
    years.map(({ year }) => byHour.get(hour)?.filter((it) => it.year === year).length ?? 0),
  );
  const most = Math.max(...counts.flat());
  return (
    <>
      {canSplit && <ChoiceField label="Show" options={DIRECTIONS} value={wanted} onChange={setWanted} />}
      <Figures
        caption="Slots auctioned, by hour and year"
        head={["Hour", ...headsOf(years)]}
        rows={allocation.hours.map(({ hour }, at) => [
          timeName(hour * 60) + (peakHours.includes(hour) ? " peak" : ""),
          ...counts[at].map((count, year) => (
            <Heat key={year} share={count / most}>
              {count}
            </Heat>
          )),
        ])}
      />
      {isSplit && unstated > 0 && (
        <p className="quiet">The list gives no direction for {plural(unstated, "other auctioned slot")}.</p>
      )}
    </>
  );
}

interface Props {
  allocation: Allocation;
  outlook: AirportOutlook;
}

function Operations({ allocation: { hours, settings }, outlook: { years } }: Props): ReactNode {
  const load = (operations: number): ReactNode => (operations > settings.cap ? <b>{operations}</b> : operations);
  return (
    <Figures
      caption={`Operations in each hour. Those over the cap of ${settings.cap} are in bold.`}
      head={["Hour", "Before", ...headsOf(years)]}
      rows={hours.map(({ hour, held }, at) => [
        timeName(hour * 60),
        load(held),
        ...years.map((year) => load(year.hours[at].operations)),
      ])}
    />
  );
}

function Holdings({ allocation: { carriers }, outlook: { years, concentrationNote } }: Props): ReactNode {
  const losers = largestFirst(carriers.map((count, at) => ({ ...count, at }))).filter(({ limited }) => limited > 0);
  const rows = losers.map(({ carrier, held, at }) => [carrier, held, ...years.map((year) => year.carriers[at].kept)]);
  const index = (label: string, buyer: "entrant" | "largest"): ReactNode[] => [
    label,
    ...[years[0].hhi.before, years.at(-1)!.hhi[buyer]].map(Math.round),
  ];
  return (
    <>
      <Figures
        caption="Slots kept, if none is bought back"
        head={["Carrier", "Before", ...headsOf(years)]}
        rows={rows}
      />
      <Figures
        caption="Concentration"
        head={["Who buys", "Before", "After"]}
        rows={[index("One new carrier", "entrant"), index("The largest carrier", "largest")]}
      />
      <p className="quiet">{concentrationNote}</p>
    </>
  );
}
