// What must hold of a page in a browser. Each check returns its faults, in words.
import { DESKTOP, PHONE, openTab } from "./browser.js";

/** @typedef {import("playwright-core").Browser} Browser */
/** @typedef {import("playwright-core").Locator} Locator */
/** @typedef {import("playwright-core").Page} Page */

/**
 * Checks the open page at its present width, with its answers unfolded.
 * @param {Page} page
 */
export function layoutFaults(page) {
    return page.evaluate(async () => {
        const faults = [];
        document.querySelectorAll("details").forEach((answer) => (answer.open = true));
        const main = document.querySelector("main") ?? document.body;
        // Measuring forces a layout, which asks for the fonts.
        main.getBoundingClientRect();
        await document.fonts.ready;

        // mdbook hides the body's overflow, so the column of text is measured too.
        const spills = (/** @type {Element} */ box) => box.scrollWidth > box.clientWidth + 1;
        if ([document.documentElement, main].some(spills)) {
            const culprit = [...main.querySelectorAll("p, li, h1, h2, h3, figure, div")].findLast(
                (box) => getComputedStyle(box).overflowX === "visible" && spills(box),
            );
            faults.push(`sideways overflow at ${innerWidth} px: ${culprit?.textContent?.trim().slice(0, 80) ?? ""}`);
        }
        const hasFont = [...document.fonts].some((font) => font.family.includes("STIX Two Math") && font.status === "loaded");
        if (main.querySelector("math") && !hasFont) {
            faults.push("the maths font did not load");
        }
        for (const figure of main.querySelectorAll("figure.figure, figure.interactive")) {
            if (!figure.querySelector("[role=img]")?.getAttribute("aria-label")) {
                faults.push(`${figure.id} has no alternative text`);
            }
        }
        return faults;
    });
}

/**
 * Loads a page in an open tab, and checks it at a desktop's width and a phone's.
 * @param {Awaited<ReturnType<typeof openTab>>} tab
 * @param {string} url
 */
export async function pageFaults({ page, faults }, url) {
    await page.setViewportSize(PHONE);
    await page.goto(url);
    faults.push(...(await layoutFaults(page)));
    await page.setViewportSize(DESKTOP);
    faults.push(...(await layoutFaults(page)));
    return faults.splice(0);
}

/**
 * Works every control of an interactive figure, by mouse and by keyboard.
 * @param {Browser} browser
 * @param {string} url
 * @param {string} name
 */
export async function controlFaults(browser, url, name) {
    const { page, faults } = await openTab(browser, new URL(url).origin);
    await page.goto(url);
    const figure = page.locator(`#figure-${name}`);
    const picture = () => figure.locator(".live .plots").innerHTML();
    const words = () => figure.locator(".live .readout").innerText();

    /**
     * @param {string} action
     * @param {() => Promise<unknown>} act
     */
    async function expectChange(action, act) {
        const before = [await picture(), await words()];
        await act();
        if (page.url() !== url) {
            throw new Error(`${action} turned the page`);
        }
        if ((await picture()) === before[0] || (await words()) === before[1]) {
            faults.push(`${name} does not respond to ${action}`);
        }
    }
    /** @type {(slider: Locator, share: number) => Promise<void>} */
    const clickAlong = async (slider, share) => {
        const box = await slider.boundingBox();
        await slider.click({ position: { x: share * (box?.width ?? 0), y: (box?.height ?? 0) / 2 } });
    };
    const button = (/** @type {string} */ label) => figure.getByRole("button", { name: label, exact: true });

    try {
        if (!(await figure.locator(".live").isVisible()) || (await figure.locator(".still").isVisible())) {
            throw new Error("it did not start");
        }
        for (const slider of await figure.getByRole("slider", { name: /./ }).all()) {
            await expectChange("a click on a slider", () => clickAlong(slider, 0.75));
            await expectChange("an arrow key on a slider", () => slider.press("ArrowLeft"));
        }
        const choice = figure.getByRole("radio", { name: /./, checked: false }).first();
        if ((await choice.count()) > 0) {
            await expectChange("a click on a choice", () => choice.click());
            await expectChange("an arrow key on a choice", () => page.keyboard.press("ArrowRight"));
        }
        await expectChange("a click on Next", () => button("Next").click());
        await expectChange("a click on Back", () => button("Back").click());
        await page.keyboard.press("Tab");
        await expectChange("Tab and Enter", () => page.keyboard.press("Enter"));
        await expectChange("an arrow key on a button", () => page.keyboard.press("ArrowLeft"));

        await page.clock.install();
        await button("Play").press("Space");
        await expectChange("time passing after Play", () => page.clock.runFor(2000));
        await page.clock.runFor(600_000);
        const time = figure.locator("[name=time]");
        if ((await time.inputValue()) !== (await time.getAttribute("max")) || !(await button("Play").isVisible())) {
            faults.push(`${name} does not play to its end and stop`);
        }
    } catch (error) {
        faults.push(`${name}: ${error instanceof Error ? error.message : error}`);
    }
    await page.close();
    return faults;
}

/**
 * Checks that an interactive figure is a still picture, with no controls, in print and without scripts.
 * @param {Browser} browser
 * @param {string} url
 * @param {string} name
 */
export async function fallbackFaults(browser, url, name) {
    const faults = [];
    for (const inPrint of [true, false]) {
        const { page } = await openTab(browser, new URL(url).origin, { javaScriptEnabled: inPrint });
        await page.emulateMedia({ media: inPrint ? "print" : "screen" });
        await page.goto(url);
        const visible = (/** @type {string} */ selector) => page.locator(`#figure-${name} ${selector}`).filter({ visible: true }).count();
        if ((await visible(".still .marks path")) === 0 || (await visible(":is(.live, input, button)")) > 0) {
            faults.push(`${name} is not a still figure ${inPrint ? "in print" : "without scripts"}`);
        }
        await page.close();
    }
    return faults;
}
