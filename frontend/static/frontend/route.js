// Keeps the list of a route and its dots on the map in step. The list is what counts.
document.getElementById("map").addEventListener("map:drawn", ({ target: map }) => {
  const list = document.getElementById(map.dataset.route);
  const places = new Map(
    map.data.flatMap((trace) => trace.customdata.map((number, index) => [number, [trace.lat[index], trace.lon[index]]])),
  );
  // As the server spells an official number.
  const normalised = (text) =>
    text.trim().replace(/\s+/g, " ")
      .replace(/^(\d{7})(?:[-. _/]+([0-9A-Za-z]{1,2})_?)?$/, (_, main, part) => `${main}-${(part ?? "0").toUpperCase()}`);
  const listed = () =>
    list.value.split("\n")
      .flatMap((line) => (places.has(normalised(line)) ? [line] : line.split(/[,;\t]/)))
      .map(normalised).filter(Boolean);
  const route = map.data.length;
  const draw = () => {
    const points = listed().map((number) => places.get(number)).filter(Boolean);
    const name = `${map.dataset.routeName} (${points.length})`;
    Plotly.restyle(map, { lat: [points.map(([lat]) => lat)], lon: [points.map(([, lon]) => lon)], name }, route);
  };
  Plotly.addTraces(map, {
    type: "scattermap", mode: "lines+markers", lat: [], lon: [], hoverinfo: "skip",
    marker: { size: 22, color: "#198754", opacity: 0.55 }, line: { color: "#198754", width: 2 },
  }).then(draw);
  list.addEventListener("input", draw);
  // One dot can hide the other partial structures of its bridge, so all at a spot go together.
  map.addEventListener("map:picked", ({ detail }) => {
    const here = detail.toSorted();
    const numbers = listed();
    const isListed = here.every((number) => numbers.includes(number));
    const changed = isListed ? numbers.filter((number) => !here.includes(number)) : [...numbers, ...here];
    list.value = [...new Set(changed)].join("\n");
    list.scrollTop = list.scrollHeight;
    draw();
  });
});
