// Checks every page of the built book, and every interactive figure.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { BOOK, INTERACTIVE, launch, openTab, pages, pagesWith, serve } from "./browser.js";
import { controlFaults, fallbackFaults, pageFaults } from "./checks.js";

const server = await serve();
const browser = await launch();
const tab = await openTab(browser, server.origin);
after(async () => {
    await browser.close();
    server.close();
});

for (const file of pages()) {
    test(`${file} loads cleanly, asks nothing of the network, and fits a desktop and a phone`, async () => {
        assert.deepEqual(await pageFaults(tab, `${server.origin}/${file}`), []);
    });
}

test("every link leads to an anchor that mdbook has really made", () => {
    const read = (/** @type {string} */ file) => readFileSync(path.join(BOOK, file), "utf8");
    for (const file of pages()) {
        const main = read(file).split(/<\/?main>/)[1] ?? "";
        for (const [link, target, anchor] of main.matchAll(/<a [^>]*href="([^":#]*)#([^"]+)"/g)) {
            const page = read(target ? path.join(path.dirname(file), target) : file);
            assert.ok(page.includes(` id="${decodeURIComponent(anchor ?? "")}"`), `${file}: ${link}`);
        }
    }
});

for (const name of INTERACTIVE) {
    test(`${name} responds to mouse and keyboard, and is a still figure in print and without scripts`, async () => {
        const files = pagesWith(name);
        assert.notEqual(files.length, 0, `no page shows ${name}`);
        for (const file of files) {
            const url = `${server.origin}/${file}`;
            assert.deepEqual(await controlFaults(browser, url, name), [], file);
            assert.deepEqual(await fallbackFaults(browser, url, name), [], file);
        }
    });
}
