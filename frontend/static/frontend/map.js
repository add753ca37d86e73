// Draws the bridges into #map after the page has loaded. A click opens one, where the page names their address.
(async () => {
  const element = document.getElementById("map");
  const folder = new URL("map/", document.currentScript.src);
  const fetched = async (address) => (await fetch(address)).json();
  const styled = new Promise((onload, onerror) => {
    const href = new URL("map.css", folder);
    document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href, onload, onerror }));
  });
  try {
    const [figure, { viewOf, showScale, showPlaces }, { findSpots, describeSpots, offer }, { showBackground }] = await Promise.all([
      fetched(element.dataset.source),
      ...["orientation.js", "spots.js", "background.js"].map((name) => import(new URL(name, folder))),
      styled,
    ]);
    const { data, layout, texts } = figure;
    const spots = findSpots(data);
    describeSpots(data, spots);
    // Plotly gives up the whole figure over a layer that fails to load, so they come afterwards.
    const { layers, ...blank } = layout.map;
    const config = { responsive: true, displaylogo: false, showSendToCloud: false, modeBarButtonsToRemove: ["select2d", "lasso2d"] };
    // On a phone the legend would cover the bridges, so it goes below them.
    const isNarrow = element.clientWidth < 576;
    const legend = { ...layout.legend, ...(isNarrow && { orientation: "h", x: 0, y: 0, yanchor: "top" }) };
    const view = viewOf(data, element.clientWidth, element.clientHeight - (isNarrow ? 20 * data.length : 0));
    await Plotly.newPlot(element, data, { ...layout, legend, map: { ...blank, ...view } }, config);

    // Plotly does not say where a position lies on the screen. The MapLibre map within it does.
    const map = element._fullLayout.map._subplot.map;
    // North stays up and the scale holds across the map. Tile servers have nothing closer than this zoom.
    map.dragRotate.disable();
    map.touchPitch.disable();
    map.touchZoomRotate.disableRotation();
    map.keyboard.disableRotation();
    map.setMaxZoom(18);
    showScale(map);
    showBackground(map, element, layers, figure.credit, texts);
    // The map is of use without the names.
    fetched(figure.places).then(({ places }) => showPlaces(map, places), console.warn);

    const addressOf = ({ number }) => `${element.dataset.bridges}${encodeURIComponent(number)}/`;
    element.on("plotly_click", ({ points: [{ customdata }] }) => {
      const bridges = spots.get(customdata);
      element.dispatchEvent(new CustomEvent("map:picked", { detail: bridges.map(({ number }) => number) }));
      if (!element.dataset.bridges) return;
      if (bridges.length > 1) offer(map, element, bridges, addressOf, texts);
      else location.assign(addressOf(bridges[0]));
    });
    element.dispatchEvent(new CustomEvent("map:drawn"));
  } catch (error) {
    console.warn(error);
    element.hidden = true;
    document.getElementById("map-failed").hidden = false;
  } finally {
    document.getElementById("map-waiting").hidden = true;
  }
})();
