// Serves a built book on this computer, and opens it in the system's Chromium.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Browser} Browser */

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BOOK = path.join(ROOT, "target", "book");
export const DESKTOP = { width: 1280, height: 900 };
export const PHONE = { width: 360, height: 740 };
export const INTERACTIVE = ["darts", "convergence", "metropolis-step", "proposal-variance", "metropolis-vs-gibbs"];

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html; charset=utf-8", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml" };

/** The book's pages, as paths with forward slashes. */
export function pages() {
    if (!existsSync(BOOK)) {
        throw new Error("The book is not built. Run `mdbook build` first.");
    }
    const files = readdirSync(BOOK, { recursive: true, encoding: "utf8" }).map((file) => file.replaceAll("\\", "/"));
    return files.filter((file) => file.endsWith(".html") && !["toc.html", "404.html"].includes(file)).sort();
}

/**
 * The pages that show an interactive figure, without the two that only repeat others.
 * @param {string} name
 */
export function pagesWith(name) {
    const originals = pages().filter((file) => !["index.html", "print.html"].includes(file));
    return originals.filter((file) => readFileSync(path.join(BOOK, file), "utf8").includes(`id="figure-${name}"`));
}

/**
 * Serves the book on a free port of the loopback address.
 * @param {(text: string) => string} [edit] Changes a page, script or style sheet on its way out.
 */
export async function serve(edit = (text) => text) {
    const server = createServer(async (request, response) => {
        try {
            const file = path.posix.normalize(decodeURIComponent(request.url?.split("?")[0] ?? "/"));
            const bytes = await readFile(path.join(BOOK, file));
            const type = TYPES[path.extname(file)];
            response.writeHead(200, { "content-type": type ?? "application/octet-stream", "cache-control": "max-age=600" });
            response.end(type ? edit(bytes.toString()) : bytes);
        } catch {
            response.writeHead(404).end();
        }
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(undefined)));
    const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
    const close = () => {
        server.close();
        server.closeAllConnections();
    };
    return { origin: `http://127.0.0.1:${port}`, close };
}

/** Starts the browser that CHROMIUM names, or else the first Chromium or Chrome on the PATH. */
export function launch() {
    const folders = (process.env.PATH ?? "").split(path.delimiter);
    const names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
    const executablePath = process.env.CHROMIUM ?? names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
    if (!executablePath) {
        throw new Error("Chromium is not on the PATH. Install it, or set CHROMIUM to its full path.");
    }
    return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/**
 * Opens a tab that can reach only `origin`, and notes in `faults` what goes wrong in it.
 * @param {Browser} browser
 * @param {string} origin
 * @param {import("playwright-core").BrowserContextOptions} [options]
 */
export async function openTab(browser, origin, options = {}) {
    const page = await browser.newPage({ viewport: DESKTOP, reducedMotion: "reduce", ...options });
    /** @type {string[]} */
    const faults = [];
    await page.route((url) => url.origin !== origin, (route) => {
        faults.push(`outside request: ${route.request().url()}`);
        return route.abort();
    });
    page.on("websocket", (socket) => faults.push(`outside request: ${socket.url()}`));
    page.on("pageerror", (error) => faults.push(`script error: ${error.message}`));
    page.on("console", (message) => {
        if (message.type() === "error") {
            faults.push(`console error: ${message.text()} ${message.location().url}`);
        }
    });
    return { page, faults };
}
