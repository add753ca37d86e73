// A click on a bar or a cell opens its bridges.
for (const element of document.querySelectorAll("[data-figure]")) {
  element.on("plotly_click", ({ points: [{ customdata }] }) => customdata && location.assign(customdata));
}
