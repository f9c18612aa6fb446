// Plays the film that page.go recorded: projects its shapes and draws them as SVG.
// All geometry was computed beforehand; the kinds of shape are those of shape.go.
"use strict";

const byId = (id) => document.getElementById(id);
const film = JSON.parse(byId("film").textContent);
const stage = byId("stage"), slider = byId("slider"), playButton = byId("play");
const lastFrame = film.frames.length - 1;
const radius = 240; // half the window's diameter, in the units of line widths
const lapMilliseconds = 8000;
const black = "#1a1a1a";
const view = { azimuth: film.azimuth, elevation: film.elevation };

// projector returns the map from the film's points to [right, down, depth].
function projector() {
  const a = view.azimuth * Math.PI / 180, e = view.elevation * Math.PI / 180;
  return ([x, y, z]) => {
    const ahead = x * Math.cos(a) + y * Math.sin(a);
    return [y * Math.cos(a) - x * Math.sin(a), ahead * Math.sin(e) - z * Math.cos(e), ahead * Math.cos(e) + z * Math.sin(e)]
      .map((c) => radius * c);
  };
}

function element(name, attributes, ...children) {
  const node = document.createElementNS(stage.namespaceURI, name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
  node.append(...children);
  return node;
}

const colour = (style) => "#" + style.colour.toString(16).padStart(6, "0");
const flat = (points) => points.map(([x, y]) => `${x.toFixed(2)},${y.toFixed(2)}`).join(" ");
const outlined = (fill) => ({ fill, stroke: black, "stroke-width": 0.7 });
const angle = (from, to) => Math.atan2(to[1] - from[1], to[0] - from[0]);
const turned = (at, radians, ...children) =>
  element("g", { transform: `translate(${flat([at])}) rotate(${radians * 180 / Math.PI})` }, ...children);
const stroke = (points, paint, width, dash) => element("polyline", {
  points: flat(points), fill: "none", stroke: paint, "stroke-width": width, "stroke-linejoin": "round",
  "stroke-dasharray": dash && dash[0] ? dash.join(" ") : "none",
});
const writing = (x, y, style, anchor, ...children) => element("text", {
  x, y: y + 0.33 * style.width, fill: colour(style), "font-size": style.width,
  "font-style": style.italic ? "italic" : "normal", "text-anchor": anchor,
}, ...children);

const painters = {
  line: (points, style) => stroke(points, colour(style), style.width, style.dash),
  face: (points, style) => element("polygon", { points: flat(points), fill: colour(style) }),
  rod: (points, style) => element("g", {}, stroke(points, black, style.width + 1.4), stroke(points, colour(style), style.width)),
  dot: ([[cx, cy]], style) => element("circle", { cx, cy, r: style.width / 2, ...outlined(colour(style)) }),
  arrow([from, to], style) {
    const corners = [[0.6, 0], [-1.1, 0.6], [-1.1, -0.6]].map((corner) => corner.map((c) => c * style.width));
    return turned(to, angle(from, to), element("polygon", { points: flat(corners), ...outlined(colour(style)) }));
  },
  barrel(points, style) {
    const [back, front] = [...points].sort((p, q) => p[2] - q[2]);
    const length = Math.hypot(front[0] - back[0], front[1] - back[1]), rise = front[2] - back[2];
    const ry = style.width / 2, rx = ry * rise / Math.hypot(length, rise);
    const d = `M${length},${ry} H0 A${rx},${ry} 0 0 1 0,${-ry} H${length} Z`;
    return turned(back, angle(back, front),
      element("path", { d, ...outlined(colour(style)) }), element("ellipse", { cx: length, rx, ry, ...outlined("#fff") }));
  },
  text([at, inner], style, shape) {
    const away = angle(inner, at), cos = Math.cos(away);
    const anchor = cos > 0.5 ? "start" : cos < -0.5 ? "end" : "middle";
    return writing(at[0] + 3 * cos, at[1] + (style.width / 2 + 3) * Math.sin(away), style, anchor, shape.text);
  },
  label: ([[x, y]], style, shape) => writing(x + 5, y - 9, style, "start", shape.text,
    element("tspan", { dy: 2.5, "font-size": 0.7 * style.width, "font-style": "normal" }, shape.index)),
};

// depth orders solids; a rod counts by its far end, so that the barrels at both its ends cover it.
const depth = ({ kind, points: [a, b] }) => kind === "rod" ? Math.min(a[2], b[2]) - 1 : (a[2] + b[2]) / 2;

function paint(layer, shapes) {
  const project = projector();
  const placed = shapes.map((shape) => ({ ...shape, points: shape.points.map(project) }));
  const solids = placed.filter((shape) => shape.solid).sort((a, b) => depth(a) - depth(b));
  const ordered = placed.map((shape) => shape.solid ? solids.shift() : shape);
  layer.replaceChildren(...ordered.map((shape) => painters[shape.kind](shape.points, film.styles[shape.style], shape)));
}

function showFrame() {
  const frame = film.frames[slider.valueAsNumber];
  paint(byId("mechanism"), frame.shapes);
  byId("caption").textContent = frame.caption;
  slider.setAttribute("aria-valuetext", frame.caption);
}

function showAll() {
  paint(byId("backdrop"), film.backdrop);
  showFrame();
}

function showLegend() {
  for (const { kind, style, text } of film.legend) {
    const sample = painters[kind](kind === "dot" ? [[20, 5]] : [[0, 5], [26, 5]], style);
    const entry = document.createElement("span");
    entry.append(element("svg", { viewBox: "0 0 26 10" }, sample), text);
    byId("legend").append(entry);
  }
}

let timer = null;

function setPlaying(playing) {
  clearInterval(timer);
  // The first and the last frame are both t = ∞, so a lap shows only one of them.
  const advance = () => { slider.value = slider.valueAsNumber % lastFrame + 1; showFrame(); };
  timer = playing ? setInterval(advance, lapMilliseconds / lastFrame) : null;
  playButton.textContent = playing ? "Pause" : "Play";
}

function rotateByDragging() {
  let last = null;
  stage.classList.add("spatial");
  byId("hint").hidden = false;
  stage.addEventListener("pointerdown", (event) => { last = event; });
  for (const end of ["pointerup", "pointercancel"]) window.addEventListener(end, () => { last = null; });
  window.addEventListener("pointermove", (event) => {
    if (!last) return;
    view.azimuth -= (event.clientX - last.clientX) / 2;
    view.elevation = Math.max(-90, Math.min(90, view.elevation + (event.clientY - last.clientY) / 2));
    last = event;
    showAll();
  });
}

const [width, height] = (film.spatial ? [1.8, 1.8] : film.size).map((side) => side * radius + 56);
stage.setAttribute("viewBox", [-width / 2, -height / 2, width, height].join(" "));
slider.max = lastFrame;
slider.value = film.first;
slider.addEventListener("input", () => { setPlaying(false); showFrame(); });
playButton.addEventListener("click", () => setPlaying(timer === null));
if (film.spatial) rotateByDragging();
showLegend();
showAll();
