// Shows that the checks can fail: each test damages a good page as it is served.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch, openTab, pagesWith, serve } from "./browser.js";
import { controlFaults, fallbackFaults, pageFaults } from "./checks.js";

const browser = await launch();
// A second server of our own stands for the outside world.
const elsewhere = await serve();
after(async () => {
    await browser.close();
    elsewhere.close();
});

/** @typedef {(url: string) => Promise<string[]>} Check */
/** @type {Check} */
const onePage = async (url) => {
    const tab = await openTab(browser, new URL(url).origin);
    return pageFaults(tab, url).finally(() => tab.page.close());
};
/** @type {Check} */
const controls = (url) => controlFaults(browser, url, "darts");
/** @type {Check} */
const fallback = (url) => fallbackFaults(browser, url, "darts");

/** @type {(html: string) => [string, string]} */
const adding = (html) => ["</main>", `${html}</main>`];

/** @type {[string, [string, string], Check, RegExp][]} */
const DAMAGE = [
    ["a script that throws", adding("<script>missing()</script>"), onePage, /script error/],
    ["a missing picture", adding('<img src="gone.png">'), onePage, /console error.*gone\.png/],
    ["a picture from another site", adding(`<img src="${elsewhere.origin}/a.png">`), onePage, /outside request/],
    ["a box too wide for a phone", adding('<div style="width: 400px">.</div>'), onePage, /overflow at 360/],
    ["a box too wide for a desktop", adding('<div style="width: 800px">.</div>'), onePage, /overflow at 1280/],
    ["a lost maths font", ["stix-two-math", "gone"], onePage, /maths font/],
    ["a figure with no alternative text", ['role="img" aria-label', 'role="img" data-label'], onePage, /alternative text/],
    ["a player that never starts", [".forEach(start)", ""], controls, /did not start/],
    ["a player that draws nothing", ["draw(layer, marks.filter", "void (layer, marks.filter"], controls, /a click on Next/],
    ["dead sliders", ['addEventListener("input"', 'addEventListener("never"'], controls, /an arrow key on a slider/],
    ["a dead Play button", ["() => advance(1)", "() => {}"], controls, /time passing/],
    ["controls in print", adding("<style>.player form { display: block }</style>"), fallback, /in print/],
    ["no still figure", adding("<noscript><style>.still { display: none }</style></noscript>"), fallback, /without scripts/],
];

for (const [damage, [from, to], check, expected] of DAMAGE) {
    test(`the checks notice ${damage}`, async (context) => {
        const server = await serve((text) => text.replaceAll(from, to));
        context.after(server.close);
        const faults = await check(`${server.origin}/${pagesWith("darts")[0]}`);
        assert.match(faults.join("\n"), expected);
    });
}
