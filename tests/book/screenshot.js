// Saves pages of the built book as PNG files under target/screenshots, a screenful or two to each.
import { mkdirSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { PHONE, ROOT, launch, openTab, pages, serve } from "./browser.js";
import { layoutFaults } from "./checks.js";

const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
        phone: { type: "boolean" },
        print: { type: "boolean" },
        theme: { type: "string", default: "light" },
        only: { type: "string" },
        zoom: { type: "string", default: "1" },
    },
});
const chosen = pages().filter((file) => positionals.some((part) => file.includes(part)));
if (chosen.length === 0) {
    console.error("usage: screenshot.js PART_OF_A_PATH… [--phone] [--print] [--theme navy] [--only SELECTOR] [--zoom 2]");
    process.exit(2);
}

const folder = path.join(ROOT, "target", "screenshots");
mkdirSync(folder, { recursive: true });
const viewport = values.phone ? PHONE : { width: 800, height: 900 };
const tall = 1600;

const server = await serve();
const browser = await launch();
try {
    const { page, faults } = await openTab(browser, server.origin, { viewport, deviceScaleFactor: Number(values.zoom) });
    await page.addInitScript((theme) => localStorage.setItem("mdbook-theme", theme), values.theme);
    await page.emulateMedia({ media: values.print ? "print" : "screen" });
    for (const file of chosen) {
        await page.goto(`${server.origin}/${file}`);
        faults.push(...(await layoutFaults(page)));
        await page.addStyleTag({ content: "#mdbook-menu-bar { visibility: hidden }" });
        const name = [file.replace(".html", "").replaceAll("/", "-"), values.print ? "print" : values.theme, viewport.width].join("-");
        const boxes = await page.locator(values.only ?? "main").evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
        let count = 0;
        for (const box of boxes) {
            for (let y = Math.max(0, box.top - 10); y < box.bottom; y += tall) {
                const clip = { x: 0, y, width: viewport.width, height: Math.min(tall, box.bottom + 10 - y) };
                const target = path.join(folder, `${name}-${++count}.png`);
                await page.screenshot({ path: target, fullPage: true, clip });
                console.log(target);
            }
        }
        faults.splice(0).forEach((fault) => console.error(`${file}: ${fault}`));
    }
} finally {
    await browser.close();
    server.close();
}
