/** It also stands in package.json and manifest.xml. A test holds the three together. */
export const PRODUCT_VERSION = "1.0.0";

export const DISCLAIMER =
  "This is the FAA's proposal of April 2008, which is not in force. Slot Allocator is no FAA product.";
