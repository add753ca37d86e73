// Draws each figure from the JSON that its element names, also in what htmx brings in later.
{
  const drawFigures = () => {
    for (const element of document.querySelectorAll("[data-figure]:not(.js-plotly-plot)")) {
      const { data, layout, config } = JSON.parse(document.getElementById(element.dataset.figure).textContent);
      // The default toolbar offers to send the figure to Plotly's cloud.
      Plotly.newPlot(element, data, layout, { responsive: true, displaylogo: false, ...config, showSendToCloud: false })
        .then(() => element.dispatchEvent(new CustomEvent("figure:drawn", { bubbles: true })));
    }
  };
  drawFigures();
  document.addEventListener("htmx:afterSettle", drawFigures);
}
