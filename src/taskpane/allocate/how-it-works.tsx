import type { ReactNode } from "react";
import { OPTION_NUMBERS, OPTIONS } from "../../settings/option";
import { DEFAULT_SETTINGS } from "../../settings/settings";

const { base } = DEFAULT_SETTINGS;
const percents = OPTION_NUMBERS.map((option) => `${OPTIONS[option].percent}% under Option ${option}`).join(" and ");

/** The rule in five lines and one picture. */
export function HowItWorks(): ReactNode {
  return (
    <>
      <ol className="lines">
        <li>A slot is the right to land or take off in one half hour.</li>
        <li>
          Each carrier keeps its first {base} slots. They are <b>Common</b>: they stay with it.
        </li>
        <li>
          Of the rest, {percents} become <b>Limited</b>.
        </li>
        <li>
          The carrier <b>picks</b> half of those, and the FAA draws the other half.
        </li>
        <li>
          A Limited slot <b>reverts</b>: it goes back to the FAA, in year 0 to 4.
        </li>
      </ol>
      <div
        className="rule"
        role="img"
        aria-label={`One carrier's slots: its first ${base} and most of the rest stay Common, and a small part becomes Limited.`}
      >
        <span>First {base}</span>
        <span style={{ gridColumn: "span 2" }}>The rest of a carrier&apos;s slots</span>
        <i className="series0" />
        <i className="series0" />
        <i className="series1" />
        <b style={{ gridColumn: "span 2" }}>Common: kept</b>
        <b>Limited: reverts</b>
      </div>
    </>
  );
}
