// What tells where one is without a background: the first view, the scale and the names of places.
import { make } from "./elements.js";

const WORLD_PX = 512;
const MARGIN_PX = 40;
const CLOSEST_FIRST_ZOOM = 14;
const LONGEST_SCALE_PX = 120;
// Around a name, so that the names leave the dots to be seen.
const CLEAR_PX = { across: 36, down: 44 };
const CHARACTER_PX = 8;

// Web Mercator, in widths of the world.
const northing = (latitude) => Math.asinh(Math.tan((Math.max(-85, Math.min(85, latitude)) * Math.PI) / 180)) / (2 * Math.PI);
const latitudeAt = (north) => (Math.atan(Math.sinh(2 * Math.PI * north)) * 180) / Math.PI;
const range = (values) => values.reduce(([low, high], each) => [Math.min(low, each), Math.max(high, each)], [Infinity, -Infinity]);

// The centre and zoom at which all bridges fit into that many pixels.
export function viewOf(traces, width, height) {
  if (!traces.length) return {};
  const [west, east] = range(traces.flatMap((trace) => trace.lon));
  const [south, north] = range(traces.flatMap((trace) => trace.lat)).map(northing);
  const room = (pixels) => Math.max(pixels - 2 * MARGIN_PX, MARGIN_PX);
  const worldPx = Math.min(room(width) / ((east - west) / 360), room(height) / (north - south));
  return {
    center: { lon: (west + east) / 2, lat: latitudeAt((south + north) / 2) },
    zoom: Math.min(Math.log2(worldPx / WORLD_PX), CLOSEST_FIRST_ZOOM),
  };
}

export function showScale(map) {
  const bar = map.getContainer().appendChild(make("div", { className: "map-scale" }));
  follow(map, () => {
    const { x, y } = map.project(map.getCenter());
    const longest = map.getCenter().distanceTo(map.unproject([x + LONGEST_SCALE_PX, y]));
    const power = 10 ** Math.floor(Math.log10(longest));
    const metres = [5, 2, 1].find((step) => step * power <= longest) * power;
    bar.style.width = `${(LONGEST_SCALE_PX * metres) / longest}px`;
    bar.textContent = metres < 1000 ? `${metres} m` : `${metres / 1000} km`;
  });
}

// Plotly's own labels would fetch their font from another server. Where two names collide, the earlier stays.
export function showPlaces(map, places) {
  const sheet = map.getContainer().appendChild(make("div", { className: "map-places" }));
  follow(map, () => {
    const [[west, south], [east, north]] = map.getBounds().toArray();
    const width = sheet.clientWidth;
    const shown = [];
    for (const [name, latitude, longitude] of places) {
      if (latitude < south || latitude > north || longitude < west || longitude > east) continue;
      const { x: exact, y } = map.project([longitude, latitude]);
      const half = (name.length * CHARACTER_PX) / 2;
      const x = Math.max(half, Math.min(exact, width - half));
      const collides = (other) =>
        Math.abs(other.y - y) < CLEAR_PX.down && Math.abs(other.x - x) < other.half + half + CLEAR_PX.across;
      if (!shown.some(collides)) shown.push({ name, x, y, half });
    }
    sheet.replaceChildren(...shown.map(({ name, x, y }) => make("span", { style: `left: ${x}px; top: ${y}px` }, name)));
  });
}

function follow(map, draw) {
  map.on("move", draw);
  draw();
}
