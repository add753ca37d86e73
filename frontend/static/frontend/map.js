// Fetches the bridges after the page has loaded. A click on one opens it, where the page names their address.
(async () => {
  const element = document.getElementById("map");
  const waiting = document.getElementById("map-waiting");
  try {
    const { data, layout } = await (await fetch(element.dataset.source)).json();
    const config = { responsive: true, displaylogo: false, showSendToCloud: false, modeBarButtonsToRemove: ["select2d", "lasso2d"] };
    await Plotly.newPlot(element, data, layout, config);
    if (element.dataset.bridges) {
      element.on("plotly_click", ({ points: [{ customdata }] }) => {
        location.assign(`${element.dataset.bridges}${encodeURIComponent(customdata)}/`);
      });
    }
    element.dispatchEvent(new CustomEvent("map:drawn"));
  } catch {
    element.hidden = true;
    document.getElementById("map-failed").hidden = false;
  } finally {
    waiting.hidden = true;
  }
})();
