/** How long to wait for another test file before closing. Jest complains of a process that outlives its tests by a second. */
const LINGER_MS = 300;

/**
 * Lets the test files that run one after another in a process share something that is slow to start. Call the result at
 * the top of a test file. It gives a function that starts the thing, or gives the one that is running.
 */
export function sharedBetweenFiles<Shared extends { close(): unknown }>(start: () => Promise<Shared>) {
  let running: Promise<Shared> | undefined;
  let closing: NodeJS.Timeout | undefined;
  const close = () => {
    void running?.then((shared) => shared.close());
    running = undefined;
  };
  return () => {
    beforeAll(() => clearTimeout(closing));
    afterAll(() => {
      // A file may ask for the thing twice, and only one timer may be left for the next file to stop.
      clearTimeout(closing);
      closing = setTimeout(close, LINGER_MS);
    });
    return () => (running ??= start());
  };
}
