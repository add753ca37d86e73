// Keeps the open tab in the address, and opens the tab that holds what an address points to.
{
  const follow = () => {
    const target = location.hash && document.getElementById(location.hash.slice(1));
    const pane = target?.closest?.(".tab-pane");
    if (!pane) return;
    bootstrap.Tab.getOrCreateInstance(document.getElementById(`${pane.id}-tab`)).show();
    (target === pane ? document.getElementById("tabs") : target).scrollIntoView();
  };
  document.addEventListener("shown.bs.tab", ({ target }) => {
    history.replaceState(null, "", target.dataset.bsTarget);
    // A figure that was drawn while hidden has no width.
    document.querySelectorAll(`${target.dataset.bsTarget} .js-plotly-plot`).forEach((plot) => Plotly.Plots.resize(plot));
  });
  window.addEventListener("hashchange", follow);
  follow();
}
