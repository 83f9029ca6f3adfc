// Where each carrier stands: what the draw gave it, and what it has bought, sold and given up since. Statements and the
// pane both show this. It is worked out for all carriers at once, since each would otherwise go through every slot.
import type { SlotChange } from "../analysis/changes";
import { replay } from "../analysis/holdings";
import { groupBy, keyOf } from "../common";
import type { SlotResult } from "../engine/allocate";
import type { CarrierCount } from "../engine/section1-counts";
import { isKept, keptDrawOf, type Drawn } from "../record/drawn";
import type { PickOrigin } from "../record/state";

export type DatedChange = SlotChange & { on: string };

export interface Position {
  carrier: string;
  /** It is absent for a carrier that came in after the draw. */
  count?: CarrierCount;
  pickOrigin?: PickOrigin;
  /** The carrier's slots as they were drawn. */
  drawnSlots: SlotResult[];
  /** It is absent unless the draw is kept. */
  since?: SinceTheDraw;
}

export interface SinceTheDraw {
  /** The date of the last recording. */
  on: string;
  /** The recorded changes to which the carrier was a party. */
  changes: DatedChange[];
  /** How many slots it holds on that date. */
  held: number;
  /** Those of them that are still to revert, each in the window that it has then. */
  toRevert: SlotResult[];
}

/** The position of every carrier: those in the draw, and then any that a recorded change brought in. */
export function positionsOf(drawn: Drawn): Position[] {
  const { carriers, record, allocation } = drawn;
  const counts = new Map(carriers.map((count) => [count.carrier, count]));
  const origins = new Map(record.pickOrigins?.map((origin) => [origin.carrier, origin]));
  const drawnSlots = groupBy(allocation?.slots ?? [], ({ carrier }) => carrier);
  const newHolders = record.recordings.flatMap(({ changes }) => changes.flatMap(({ after }) => after?.carrier ?? []));
  const sinceOf = isKept(record) ? sinceTheDraw(drawn) : undefined;
  return [...new Set([...counts.keys(), ...newHolders.sort()])].map((carrier) => ({
    carrier,
    count: counts.get(carrier),
    pickOrigin: origins.get(carrier),
    drawnSlots: drawnSlots.get(carrier) ?? [],
    since: sinceOf?.(carrier),
  }));
}

function sinceTheDraw(drawn: Drawn): (carrier: string) => SinceTheDraw {
  const { record, settings, allocation } = drawn;
  const { on } = record.recordings.at(-1)!;
  const changes = record.recordings.flatMap(({ on, changes }) => changes.map((change) => ({ ...change, on })));
  const parties = changes.flatMap((change) =>
    [...new Set([change.before?.carrier, change.after?.carrier])].map((carrier) => ({ carrier, change })),
  );
  const changesByParty = groupBy(parties, ({ carrier }) => carrier);
  const heldByCarrier = groupBy(replay(keptDrawOf(drawn), on, settings.effectiveDate).held, ({ carrier }) => carrier);
  const results = new Map(allocation!.slots.map((slot) => [keyOf(slot.id), slot]));
  return (carrier) => {
    const held = heldByCarrier.get(carrier) ?? [];
    return {
      on,
      changes: changesByParty.get(carrier)?.map(({ change }) => change) ?? [],
      held: held.length,
      toRevert: held.flatMap(({ id, window, year }) =>
        year === null ? [] : { ...results.get(keyOf(id))!, window: window! },
      ),
    };
  };
}
