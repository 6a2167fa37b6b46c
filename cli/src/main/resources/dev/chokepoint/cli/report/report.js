// @ts-check
// Pans and zooms the network, shows the labels that have room, and saves figures as SVG.

const MOST_ZOOM = 400;
const FEW_LABELS = 150;
const LABEL_HEIGHT = 14;
const LETTER_WIDTH = 8;

/**
 * @param {Element} tools
 * @param {string} text
 * @param {string} title
 * @param {() => void} action
 */
function addButton(tools, text, title, action) {
  const button = Object.assign(document.createElement("button"), { textContent: text, title });
  button.addEventListener("click", action);
  tools.append(button);
}

/** @param {SVGSVGElement} svg */
function save(svg) {
  const copy = /** @type {SVGSVGElement} */ (svg.cloneNode(true));
  copy.querySelectorAll("[display=none]").forEach((hidden) => hidden.remove());
  const file = new Blob([new XMLSerializer().serializeToString(copy)], { type: "image/svg+xml" });
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: "figure.svg" }).click();
}

/** The part of the drawing in view: a point p of the scene shows at p * zoom + (x, y). */
class View {
  zoom = 1;
  x = 0;
  y = 0;

  /** @param {SVGGElement} scene */
  constructor(scene) {
    this.scene = scene;
    this.width = Number(scene.parentElement?.getAttribute("width"));
    this.height = Number(scene.parentElement?.getAttribute("height"));
    this.sizes = ["stroke-width", "font-size"].flatMap((name) =>
      [...scene.querySelectorAll(`[${name}]`)].map((element) => {
        return { element, name, size: Number(element.getAttribute(name)) };
      }),
    );
    this.labels = [...scene.querySelectorAll("text")].map((element) => ({
      element,
      x: Number(element.getAttribute("x")),
      y: Number(element.getAttribute("y")),
      drop: LABEL_HEIGHT * parseFloat(element.getAttribute("dy") ?? "0"),
      width: LETTER_WIDTH * (element.textContent ?? "").length + 4,
      minor: element.classList.contains("minor"),
      shown: !element.hasAttribute("display"),
    }));
    this.place(1, 0, 0);
  }

  /** Zooms about a point of the figure, its middle unless given. @param {number} factor */
  zoomBy(factor, x = this.width / 2, y = this.height / 2) {
    const zoom = Math.min(MOST_ZOOM, Math.max(1, this.zoom * factor));
    const ratio = zoom / this.zoom;
    this.place(zoom, x - (x - this.x) * ratio, y - (y - this.y) * ratio);
  }

  /** @param {number} dx @param {number} dy */
  panBy(dx, dy) {
    this.place(this.zoom, this.x + dx, this.y + dy);
  }

  /** Centres a label, close enough to read its neighbours. @param {string} id */
  focusOn(id) {
    const label = this.labels.find(({ element }) => element.id === id);
    if (label) {
      const zoom = Math.max(2, Math.sqrt(this.labels.length) / 4);
      this.place(zoom, this.width / 2 - label.x * zoom, this.height / 2 - label.y * zoom);
    }
  }

  /** @param {number} zoom @param {number} x @param {number} y */
  place(zoom, x, y) {
    this.zoom = zoom;
    this.x = Math.min(this.width / 2, Math.max(this.width * (0.5 - zoom), x));
    this.y = Math.min(this.height / 2, Math.max(this.height * (0.5 - zoom), y));
    this.scene.setAttribute("transform", `translate(${this.x} ${this.y}) scale(${zoom})`);
    for (const { element, name, size } of this.sizes) {
      element.setAttribute(name, String(size / zoom));
    }
    this.showLabels();
  }

  showLabels() {
    const inView = this.labels.filter(
      ({ x, y }) =>
        Math.abs(x * this.zoom + this.x - this.width / 2) < this.width / 2 &&
        Math.abs(y * this.zoom + this.y - this.height / 2) < this.height / 2,
    );
    /** @type {typeof inView} */
    const kept = [];
    for (const label of inView.filter(({ minor }) => !minor || inView.length <= FEW_LABELS)) {
      const overlaps = kept.some(
        (other) =>
          Math.abs(other.x - label.x) * this.zoom < (other.width + label.width) / 2 &&
          Math.abs((other.y - label.y) * this.zoom + other.drop - label.drop) < LABEL_HEIGHT,
      );
      if (!overlaps) kept.push(label);
    }
    const shown = new Set(kept);
    for (const label of this.labels) {
      if (label.shown !== shown.has(label)) {
        label.shown = !label.shown;
        label.element.setAttribute("display", label.shown ? "inline" : "none");
      }
    }
  }
}

/** @param {SVGSVGElement} svg @param {View} view @param {Element} tools */
function addControls(svg, view, tools) {
  const unit = () => view.width / svg.getBoundingClientRect().width;
  /** @type {Record<string, () => void>} */
  const keys = {
    "+": () => view.zoomBy(1.6),
    "-": () => view.zoomBy(1 / 1.6),
    0: () => view.place(1, 0, 0),
    ArrowLeft: () => view.panBy(80, 0),
    ArrowRight: () => view.panBy(-80, 0),
    ArrowUp: () => view.panBy(0, 80),
    ArrowDown: () => view.panBy(0, -80),
  };
  addButton(tools, "+", "Zoom in", keys["+"]);
  addButton(tools, "−", "Zoom out", keys["-"]);
  addButton(tools, "Fit", "Show all", keys[0]);
  svg.tabIndex = 0;
  svg.addEventListener("keydown", (event) => {
    if (event.key in keys && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      keys[event.key]();
    }
  });
  svg.addEventListener("pointerdown", (event) => svg.setPointerCapture(event.pointerId));
  svg.addEventListener("pointermove", (event) => {
    if (event.buttons === 1) view.panBy(event.movementX * unit(), event.movementY * unit());
  });
  // Until the drawing is clicked, the wheel scrolls the page.
  svg.addEventListener("wheel", (event) => {
    if (document.activeElement === svg || event.ctrlKey) {
      event.preventDefault();
      const { left, top } = svg.getBoundingClientRect();
      const factor = Math.exp(-event.deltaY / 400);
      view.zoomBy(factor, (event.clientX - left) * unit(), (event.clientY - top) * unit());
    }
  });
  const rows = document.querySelector("table.plan")?.querySelectorAll("tbody tr") ?? [];
  rows.forEach((row, index) => {
    const show = () => {
      view.focusOn(`row-${index}`);
      svg.scrollIntoView({ block: "nearest" });
    };
    row.setAttribute("tabindex", "0");
    row.addEventListener("click", show);
    row.addEventListener("keydown", (event) => {
      if (event instanceof KeyboardEvent && event.key === "Enter") show();
    });
  });
}

for (const figure of document.querySelectorAll("figure")) {
  const svg = figure.querySelector("svg");
  if (!svg) continue;
  const tools = Object.assign(document.createElement("div"), { className: "tools" });
  const scene = svg.querySelector("#scene");
  if (scene instanceof SVGGElement) {
    addControls(svg, new View(scene), tools);
    const textContent = " Drag to pan; click, then scroll to zoom.";
    const hint = Object.assign(document.createElement("span"), { className: "hint", textContent });
    figure.querySelector("figcaption")?.append(hint);
  }
  addButton(tools, "Save SVG", "Save the figure as it is shown", () => save(svg));
  figure.append(tools);
}
