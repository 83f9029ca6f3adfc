import type { Job } from "../../../common";
import type { Book } from "../book";
import type { StoredString } from "../read/strings";
import type { StyleSheet } from "./style-sheet";

/** A copy of the workbook that a plan's steps edit. It is thrown away if one fails, so none need clean up. */
export interface Draft {
  book: Book;
  styles: StyleSheet;
  sharedStrings: StoredString[];
  job?: Job;
}
