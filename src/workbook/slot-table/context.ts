import type { Problem } from "../../common";
import type { OwnColumn } from "../our-columns";
import type { Faults } from "./faults";
import type { Mapping } from "./mapping";
import type { Layout } from "./reading";
import type { LeftOut } from "./rows/left-out";

/** What the reader of each shape of table works with. */
export interface TableContext {
  layout: Layout;
  mapping: Mapping;
  carrierKey(name: string): string;
  /** Make ids without asking, unless a column could be the ids. */
  assumeIds: boolean;
  /** Our columns beside this table. */
  ours: OwnColumn[];
  /** These three gather what the reader has to tell the user. */
  faults: Faults;
  leftOut: LeftOut;
  notices: Problem[];
}
