// The tests of one file share a browser, and each has a fresh tab whose console must stay clean.
import { after, before, describe, it } from "node:test";
import { Tab, launch } from "./browser.mjs";

/** `define` is given test(name, [options of Tab.open, or a function that gives them], body). */
export function suite(title, define) {
    describe(title, () => {
        let browser;
        before(async () => (browser = await launch()));
        after(() => browser.close());
        define((name, ...rest) => it(name, async () => {
            const [body, options] = rest.reverse();
            const tab = await Tab.open(browser, typeof options === "function" ? await options() : options);
            try {
                await body(tab);
            } catch (error) {
                await tab.context.close();
                throw error;
            }
            await tab.close();
        }));
    });
}
