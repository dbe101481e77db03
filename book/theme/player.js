// Plays the interactive figures. The Rust crates have computed every frame already, so this
// script knows no statistics: it shows the frame that the controls point at.
"use strict";

/**
 * A path, or a label. One that keeps its key from frame to frame glides to its new place.
 * @typedef {{ plot: number, key: string, style: string, d?: string, text?: string, at?: string }} Mark
 * @typedef {{ time: string, readout: string, marks: number[] }} Frame
 * @typedef {{ name: string, frames: Frame[] }} Take  The frames for one setting of the choice.
 * @typedef {{ marks: Mark[], takes: Take[], pace: number }} Film
 */

(() => {
    /**
     * @template {Element} T
     * @param {Element} parent
     * @param {string} selector
     * @param {new () => T} type
     * @returns {T}
     */
    function find(parent, selector, type) {
        const found = parent.querySelector(selector);
        if (!(found instanceof type)) {
            throw new Error(`An interactive figure has no ${selector}`);
        }
        return found;
    }

    /**
     * Makes a plot's layer hold just these marks, and reuses those that are there already.
     * @param {Element} layer
     * @param {Mark[]} marks
     */
    function draw(layer, marks) {
        const old = new Map([...layer.children].map((shape) => [shape.getAttribute("data-key"), shape]));
        /** @type {Element | undefined} */
        let previous;
        for (const mark of marks) {
            let shape = old.get(mark.key);
            if (!old.delete(mark.key) || !shape) {
                shape = document.createElementNS("http://www.w3.org/2000/svg", mark.text ? "text" : "path");
                shape.setAttribute("data-key", mark.key);
                layer.insertBefore(shape, previous ? previous.nextSibling : layer.firstChild);
            }
            shape.setAttribute("class", mark.style);
            if (mark.text) {
                shape.textContent = mark.text;
                shape.setAttribute("transform", mark.at ?? "");
            } else {
                shape.setAttribute("d", mark.d ?? "");
            }
            previous = shape;
        }
        old.forEach((shape) => shape.remove());
    }

    /** @param {Element} player */
    function start(player) {
        /** @type {Film} */
        const film = JSON.parse(find(player, "script", HTMLScriptElement).text);
        const form = find(player, "form", HTMLFormElement);
        const time = find(form, "[name=time]", HTMLInputElement);
        const play = find(form, "[name=play]", HTMLButtonElement);
        const last = Number(time.max);

        // The still figure stays as it is, for printing.
        const still = find(player, ".still", HTMLElement);
        const live = /** @type {HTMLElement} */ (still.cloneNode(true));
        live.classList.replace("still", "live");
        still.after(live);
        const readout = find(live, ".readout", HTMLElement);

        /** @type {number | undefined} */
        let timer;

        function show() {
            const take = film.takes[Number(new FormData(form).get("take"))];
            const frame = take?.frames[time.valueAsNumber];
            if (!take || !frame) {
                throw new Error("An interactive figure has no such frame");
            }
            const marks = frame.marks.flatMap((index) => film.marks[index] ?? []);
            live.querySelectorAll(".marks").forEach((layer, plot) => {
                draw(layer, marks.filter((mark) => mark.plot === plot));
            });
            // A screen reader should not be interrupted at every frame.
            readout.setAttribute("aria-live", timer === undefined ? "polite" : "off");
            readout.innerHTML = frame.readout;
            for (const slider of form.querySelectorAll("[type=range]")) {
                const value = slider === time ? frame.time : take.name;
                slider.setAttribute("aria-valuetext", value);
                slider.nextElementSibling?.replaceChildren(value);
            }
        }

        function pause() {
            clearInterval(timer);
            timer = undefined;
            play.textContent = "Play";
        }

        /** @param {number} frames */
        function advance(frames) {
            // The slider keeps its value within its range.
            time.valueAsNumber += frames;
            if (time.valueAsNumber === last) {
                pause();
            }
            show();
        }

        /** @param {number} frames */
        function step(frames) {
            pause();
            advance(frames);
        }

        play.addEventListener("click", () => {
            if (timer !== undefined) {
                step(0);
                return;
            }
            play.textContent = "Pause";
            timer = window.setInterval(() => advance(1), film.pace);
            advance(time.valueAsNumber === last ? -last : 1);
        });
        find(form, "[name=back]", HTMLButtonElement).addEventListener("click", () => step(-1));
        find(form, "[name=next]", HTMLButtonElement).addEventListener("click", () => step(1));
        form.addEventListener("submit", (event) => event.preventDefault());
        form.addEventListener("input", (event) => (event.target === time ? step(0) : show()));
        form.addEventListener("keydown", (event) => {
            // mdbook would turn the page on these keys.
            const frames = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
            if (frames && event.target instanceof HTMLButtonElement && !event.altKey && !event.metaKey) {
                event.stopPropagation();
                event.preventDefault();
                step(frames);
            }
        });

        show();
        player.classList.add("ready");
    }

    document.querySelectorAll(".player").forEach(start);
})();
