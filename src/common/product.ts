/** It also stands in package.json and manifest.xml. A test holds the three together. */
export const PRODUCT_VERSION = "1.0.0";

export const DISCLAIMER =
  "This is the FAA's proposal of April 2008, which is not in force. Slot Allocator is no FAA product.";

/** The procedure's terms in plain words, for the pane and for statements alike. */
export const TERMS = {
  common: "A Common slot stays with its carrier.",
  limited: "A Limited slot reverts: it goes back to the FAA, at once (year 0) or one to four years later.",
  pick: "A pick is a slot that its carrier chooses to be Limited. A carrier picks half of them, and the FAA draws the rest.",
  seed: "The seed is the text that decides the draw. The same slots, settings and seed always give the same result.",
};
