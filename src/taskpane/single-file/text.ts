/**
 * The text of slot-allocator.html. The build for a server puts it here, through scripts/single-file-loader.js. It is
 * absent from the single file, which cannot hold itself, and under `npm run dev`.
 */
export const SINGLE_FILE: string | undefined = undefined;
