// Tiles and boundary below the bridges, and the credit for the tiles.
import { make } from "./elements.js";

export function showBackground(map, element, layers, credit, texts) {
  if (!layers.length) return;
  const pieces = credit.flatMap(([text, href]) => [href ? make("a", { href, rel: "noreferrer" }, text) : text, " "]);
  const failure = make("div", { className: "text-danger", role: "status", hidden: true }, texts.no_tiles);
  map.getContainer().append(make("div", { className: "map-credit" }, failure, ...pieces));
  // Tiles have names of their own, so ours give way once a tile has come. One that fails at the edge is no matter.
  let hasTiles = false;
  map.on("sourcedata", ({ tile, source }) => {
    if (!tile || source.type !== "raster") return;
    hasTiles = failure.hidden = true;
    element.classList.add("map-with-tiles");
  });
  map.on("error", () => (failure.hidden = hasTiles));
  // The listener above reports a failure.
  Plotly.relayout(element, { "map.layers": layers }).catch(() => {});
}
