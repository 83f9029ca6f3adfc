// The catalogue of problems, by where they arise. Scripts rely on these codes, so none may be renamed.

/** Slots, settings or a request that the procedure cannot take. */
// prettier-ignore
type OfInput =
  | "blank-carrier" | "blank-id" | "date" | "duplicate-id" | "holding" | "limited-over-held" | "move"
  | "needs-times" | "no-effective-date" | "pick" | "picks-missing" | "runs" | "scenario" | "setting" | "sweep"
  | "time" | "two-air-canadas" | "unknown-carrier" | "unknown-slot" | "value" | "what-if";

/** What the reader of a result must know. */
// prettier-ignore
type OfResult =
  | "extra-base-lost" | "over-cap" | "phase2-guided" | "pick-taken" | "picks-assumed" | "picks-surplus"
  | "quota-adjusted" | "set-aside" | "two-slot-guideline";

/** A table that can be read in more than one way. */
// prettier-ignore
type Question =
  | "which-airport" | "which-code" | "which-column" | "which-date-order" | "which-day" | "which-rows"
  | "which-table";

/** A reading that may be wrong. It is a question until it is accepted, and then a warning. */
// prettier-ignore
export type DoubtCode =
  | "actual-times" | "carrier-aliases" | "carrier-placeholder" | "code-shares" | "column-unused"
  | "flight-as-carrier" | "footer" | "ids-missing" | "ids-moved" | "ids-repeated" | "new-column"
  | "not-flights" | "outside-hours" | "repeated-flights" | "row-doubted" | "several-days"
  | "status-unknown" | "struck-through" | "total-doubted" | "turnarounds" | "utc";

/** A table, or a cell of it, that cannot be read. */
// prettier-ignore
type OfTable =
  | "airport" | "carrier" | "carrier-repeated" | "count" | "day" | "formula" | "id" | "limit" | "no-dated-schedule"
  | "header-short" | "no-header" | "no-slots" | "no-table" | "only" | "sheet-too-large" | "unused";

/** What was decided or left out in reading a table. */
// prettier-ignore
type Notice =
  | "above-header" | "airport-unused" | "column-outside" | "column-preferred" | "day-before-missing" | "day-unused"
  | "days-shared" | "encoding" | "hidden-rows" | "id-converted" | "ids-made" | "list-sheet" | "one-day-kept"
  | "other-tables" | "overnight-undated" | "periods-differ" | "rows-counted" | "rows-left-out" | "value-currency"
  | "value-uncalculated" | "value-unread";

/** A file that cannot be opened or saved. */
// prettier-ignore
type OfFile =
  | "csv-quote" | "file" | "file-damaged" | "file-empty" | "file-encrypted" | "file-exists" | "file-too-large"
  | "file-unsupported" | "newer-format" | "newer-procedure" | "state-damaged";

/** What stops a write or an edit, or what the user should know of one. */
// prettier-ignore
type OfWrite =
  | `${"array" | "cell" | "filter" | "merge" | "pivot" | "pivot-table" | "sheet" | "table"}-in-the-way`
  | "cannot-edit" | "column-name-taken" | "hidden-column" | "in-the-way" | "no-room"
  | "no-visible-sheet" | "sheet-full" | "sheet-missing" | "sheet-name" | "sheet-protected" | "stale-results"
  | "structure-protected" | "table-changed" | "text-too-long" | "workbook-changed" | "would-dangle";

/** What a write would destroy, so that it needs a yes. */
// prettier-ignore
type Loss =
  | "added-to-ours" | "dependent" | "draw-disabled" | "draw-replaced" | "layout-changes" | "left-behind"
  | "not-inspected" | "picks-on-list" | "removal" | "typed-on-ours";

/** What Excel has refused. */
// prettier-ignore
type OfExcel =
  | "cell-being-edited" | "excel-error" | "excel-refused" | "focus-lost" | "merged-cells" | "protected"
  | "table-blocked" | "too-much-data" | "write-mismatch";

/** Verify, the checklist, and the files that go to carriers and come back. */
// prettier-ignore
type OfSharing =
  | "checklist" | "closed-picks-changed" | "earlier-draw" | "fixed-slots-changed" | "foreign-slot" | "form"
  | "input-changed" | "no-run" | "not-kept" | "not-verified" | "other-draw" | "other-time" | "pick-form" | "picks-doubted"
  | "result-changed" | "statement";

/** Changes to the list after a draw. */
type OfRegister = "count-would-change" | "limited-replaced" | "reverted-slot";

type OfProgram = "port" | "unexpected" | "usage";

// prettier-ignore
export type ProblemCode =
  | OfInput | OfResult | Question | DoubtCode | OfTable | Notice | OfFile | OfWrite | Loss | OfExcel | OfSharing
  | OfRegister | OfProgram;
