// The pieces that the tabs are built from.
export * from "./action";
export * from "./bars";
export * from "./confirm";
export * from "./download";
export * from "./fields";
export * from "./figures";
export * from "./file-button";
export * from "./fold";
export * from "./money-assumptions";
export * from "./note";
export * from "./odds-basis";
export * from "./problems";
export * from "./setting-fields";
export * from "./tabs";
export * from "./use-first";
export * from "./use-pane";
export * from "./with-slots";
