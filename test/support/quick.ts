/** Whether this is `npm run test:quick`. */
export const IS_QUICK = process.env.QUICK_TESTS === "1";

/** How many random cases a property is put to. The quick run takes the first quarter of them. */
export const randomCases = (all: number) => (IS_QUICK ? Math.ceil(all / 4) : all);

/** A test with 100,000 rows or more. Each takes seconds, so the quick run skips it. */
export const testAtFullSize = (name, body) => (IS_QUICK ? test.skip : test)(name, body);
