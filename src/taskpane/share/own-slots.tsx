import { useMemo, type ReactNode } from "react";
import { largestFirst, plural } from "../../common";
import type { SlotResult } from "../../engine/allocate";
import type { Drawn } from "../../record/drawn";
import type { SinceTheDraw } from "../../sharing/positions";
import { whyThisSlot } from "../../use-cases/explain-slot";
import { describeSlotChange, reversionDate } from "../../use-cases/holdings";
import { positionsOf } from "../../use-cases/share/make-statements";
import { ChoiceField, Fold, useFirst, usePane, usePaneStore } from "../parts";

/** One carrier's Limited slots with the reason for each, and what it has bought and sold since. */
export function OwnSlots({ drawn }: { drawn: Drawn }): ReactNode {
  const store = usePaneStore();
  const chosen = usePane((state) => state.carrier);
  const positions = useMemo(() => positionsOf(drawn), [drawn]);
  const carriers = positions.map(({ carrier, count, since }) => ({ carrier, held: since?.held ?? count!.held }));
  const own = positions.find(({ carrier }) => carrier === chosen);
  const count = own?.count;
  return (
    <>
      <ChoiceField
        label="Your carrier"
        value={own?.carrier ?? ""}
        options={[["", "Choose…"], ...largestFirst(carriers).map(({ carrier }) => carrier)]}
        onChange={(carrier) => store.setState({ carrier: carrier || undefined })}
      />
      {own?.since && (
        <>
          <Since key={own.carrier} drawn={drawn} since={own.since} />
          <h3>As it was drawn</h3>
        </>
      )}
      {own && !count && <p>You held no slot in the draw.</p>}
      {count && (
        <>
          <p>
            <b>
              You keep {plural(count.held - count.limited, "slot")}; {plural(count.limited, "reverts", "revert")}
            </b>{" "}
            to the FAA{own.since && ", as the slots were drawn"}.
            {count.limited > 0 && " Open one to see why it was drawn."}
          </p>
          <LimitedSlots key={own.carrier} drawn={drawn} slots={own.drawnSlots.filter(({ step }) => step)} />
        </>
      )}
    </>
  );
}

function Since({ drawn, since }: { drawn: Drawn; since: SinceTheDraw }): ReactNode {
  const { on, held, toRevert, changes } = since;
  const [shown, more] = useFirst(changes.toReversed(), 5);
  return (
    <>
      <p>
        <b>
          On {on} you hold {plural(held, "slot")}, and {plural(toRevert.length, "is", "are")} still to revert.
        </b>
      </p>
      <LimitedSlots drawn={drawn} slots={toRevert} />
      <h3>Your changes since the draw</h3>
      {changes.length === 0 && <p>None was recorded.</p>}
      {shown.map((change, at) => (
        <p key={at}>
          <span className="quiet">{change.on}</span> {describeSlotChange(change)}
        </p>
      ))}
      {more}
    </>
  );
}

function LimitedSlots({ drawn, slots }: { drawn: Drawn; slots: SlotResult[] }): ReactNode {
  const { effectiveDate } = drawn.settings;
  const [shown, more] = useFirst(slots, 5);
  if (slots.length === 0) return null;
  return (
    <div className="folds">
      {shown.map(({ id, window, year }) => (
        <Fold
          key={id}
          title={`${id} at ${window}, in year ${year}${effectiveDate ? `, on ${reversionDate(effectiveDate, year!)}` : ""}`}
        >
          <p>{whyThisSlot(drawn, id)}</p>
        </Fold>
      ))}
      {more}
    </div>
  );
}
