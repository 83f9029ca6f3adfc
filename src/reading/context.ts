import type { OwnColumn } from "../markers/our-columns";
import type { Mapping } from "./mapping";
import type { Layout, Notice, Scope } from "./reading";
import type { Faults } from "./rows/faults";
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
  /** These gather what the reader has to tell the user. */
  faults: Faults;
  leftOut: LeftOut;
  notices: Notice[];
  scope: Scope;
  /** Columns that are read though they have no role, each with its use in words. */
  otherUses: Map<number, string>;
}
