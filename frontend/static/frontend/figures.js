// Draws each figure from the JSON that its element names.
for (const element of document.querySelectorAll("[data-figure]")) {
  const { data, layout } = JSON.parse(document.getElementById(element.dataset.figure).textContent);
  // The default toolbar offers to send the figure to Plotly's cloud.
  Plotly.newPlot(element, data, layout, { responsive: true, displaylogo: false, showSendToCloud: false });
}
