"use strict";

function showPlace() {
  const place = byId("place");
  place.querySelectorAll(".chart").forEach(host => echarts.dispose(host));
  place.replaceChildren(document.querySelectorAll("template")[byId("location")?.selectedIndex ?? 0].content.cloneNode(true));
  for (const host of place.querySelectorAll(".chart")) {
    const chart = JSON.parse(host.textContent);
    host.replaceChildren();
    if (host.id === "fans") offerModels(host, chart);
    else draw(host, chart);
  }
}

// The first model's fan is shown; all ten at once would hide each other.
function offerModels(host, chart) {
  const [history, ...models] = chart.lines;
  const shown = new Set(models.slice(0, 1));
  const redraw = () => draw(host, { ...chart, lines: [history, ...models.filter(line => shown.has(line))] });
  byId("models").append(...models.map(line => checkbox(line, shown.has(line), event => {
    shown[event.target.checked ? "add" : "delete"](line);
    redraw();
  })));
  redraw();
}

byId("location")?.addEventListener("change", showPlace);
showPlace();
