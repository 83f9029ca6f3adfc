// What every layer uses. None of it knows the procedure or the workbook.
export * from "./address";
export * from "./collections";
export * from "./figures";
export * from "./job";
export * from "./problem";
export * from "./product";
export * from "./text";
export * from "./time";
export * from "./problem-codes";
