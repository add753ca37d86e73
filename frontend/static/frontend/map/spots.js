// Bridges that share a position. Their dots hide each other at any zoom, so they are shown and offered together.
import { make } from "./elements.js";

// Ten metres, in degrees of latitude.
const NEAR = 10 / 111_200;
const MOST_IN_A_HOVER = 6;

// For the number of each bridge: all bridges at its spot, the worst first.
export function findSpots(traces) {
  const bridges = traces.flatMap((trace, rank) =>
    trace.customdata.map((number, index) => (
      { number, rank, trace, lat: trace.lat[index], lon: trace.lon[index], label: trace.hovertext[index] }
    )),
  );
  const spots = [];
  const byNumber = new Map();
  // From south to north, so that only the latest spots can be near.
  let first = 0;
  for (const bridge of bridges.sort((one, other) => one.lat - other.lat)) {
    while (first < spots.length && spots[first][0].lat < bridge.lat - NEAR) first += 1;
    const shrink = Math.cos((bridge.lat * Math.PI) / 180);
    let spot = spots.slice(first).find(([{ lat, lon }]) => Math.hypot(lat - bridge.lat, (lon - bridge.lon) * shrink) <= NEAR);
    if (!spot) spots.push((spot = []));
    spot.push(bridge);
    byNumber.set(bridge.number, spot);
  }
  for (const spot of spots) spot.sort((one, other) => other.rank - one.rank || (one.number < other.number ? -1 : 1));
  return byNumber;
}

// Plotly points at the smallest of dots that coincide, which is the best. So each dot tells of all.
export function describeSpots(traces, spots) {
  const line = ({ label, trace }) => `${label}<br><span style="color:${trace.marker.color}">●</span> ${trace.meta}`;
  const textOf = (spot) =>
    spot.slice(0, MOST_IN_A_HOVER).map(line).join("<br>") +
    (spot.length > MOST_IN_A_HOVER ? `<br>+ ${spot.length - MOST_IN_A_HOVER}` : "");
  for (const trace of traces) {
    trace.hovertext = trace.customdata.map((number) => textOf(spots.get(number)));
    trace.hoverinfo = "text";
  }
}

// A list of links beside the spot. It closes when the map is moved or clicked, and on Escape.
export function offer(map, element, bridges, addressOf, texts) {
  element.querySelector(".map-offer")?.remove();
  // Labels come escaped for Plotly.
  const plain = (text) => new DOMParser().parseFromString(text, "text/html").body.textContent;
  const link = (bridge) =>
    make(
      "a", { className: "list-group-item list-group-item-action", href: addressOf(bridge) },
      make("div", {}, plain(bridge.label)),
      make("span", { className: "map-dot", style: `background: ${bridge.trace.marker.color}` }),
      make("span", { className: "text-body-secondary" }, plain(bridge.trace.meta)),
    );
  const close = () => card.remove();
  const title = `${texts.here}: ${bridges.length}`;
  const card = make(
    "div", { className: "map-offer card shadow small", role: "dialog", ariaLabel: title, tabIndex: -1 },
    make(
      "div", { className: "card-header d-flex justify-content-between gap-2" },
      title, make("button", { type: "button", className: "btn-close", ariaLabel: texts.close, onclick: close }),
    ),
    make("div", { className: "list-group list-group-flush overflow-auto" }, ...bridges.map(link)),
  );
  element.append(card);
  const { x, y } = map.project([bridges[0].lon, bridges[0].lat]);
  const within = (wanted, most) => `${Math.max(0, Math.min(wanted, most))}px`;
  card.style.left = within(x - card.offsetWidth / 2, element.clientWidth - card.offsetWidth);
  const fitsBelow = y + 14 + card.offsetHeight <= element.clientHeight;
  card.style.top = within(fitsBelow ? y + 14 : y - 14 - card.offsetHeight, element.clientHeight - card.offsetHeight);
  card.focus();
  card.addEventListener("keydown", ({ key }) => key === "Escape" && close());
  map.once("movestart", close);
  map.once("mousedown", close);
  Plotly.Fx.unhover(element);
}
