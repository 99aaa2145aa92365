"use strict";

const ACCENT = "#1f5fa8";

// A chart is drawn when it can first be seen, as it needs to know its width.
function whenShown(host, paint) {
  if (!host) return;
  const data = JSON.parse(host.textContent);
  host.replaceChildren();
  const closed = host.closest("details");
  if (closed) closed.addEventListener("toggle", () => paint(host, data), { once: true });
  else paint(host, data);
}

function showPlace() {
  const place = byId("place");
  place.querySelectorAll(".chart").forEach(host => echarts.dispose(host));
  place.replaceChildren(document.querySelectorAll("template")[byId("location")?.selectedIndex ?? 0].content.cloneNode(true));
  place.querySelectorAll(".record td").forEach(cell => (cell.dataset.heading = cell.closest("table").rows[0].cells[cell.cellIndex].textContent));
  place.querySelectorAll(".chart").forEach(host => whenShown(host, host.id === "fans" ? offerModels : draw));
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

const placeIndex = name => [...byId("location").options].findIndex(option => option.textContent === name);

function goTo(name) {
  if (placeIndex(name) < 0) return;
  byId("location").selectedIndex = placeIndex(name);
  showPlace();
  byId("chooser").scrollIntoView();
}

function linkLocations() {
  for (const cell of document.querySelectorAll("#all-locations tbody th")) {
    const name = cell.textContent;
    if (placeIndex(name) >= 0) cell.replaceChildren(element("button", { type: "button", onclick: () => goTo(name) }, name));
  }
}

// A14 spans powers of ten. Points beyond the axes sit on their edge, and the tooltip has their true values.
function drawRisk(host, places) {
  const [leastA14, mostRho] = [1, 3];
  const mostA14 = 10 ** Math.max(2, Math.ceil(Math.log10(Math.max(...places.map(place => place.value[0])))));
  const dashed = { color: INK, type: "dashed", width: 1 };
  const contour = epg => {
    const top = epg / mostRho;
    const points = Array.from({ length: 41 }, (_, step) => top * (mostA14 / top) ** (step / 40)).map(a14 => [a14, epg / a14]);
    const label = { show: true, position: "top", color: INK, formatter: "EPG " + epg };
    return { type: "line", silent: true, clip: false, symbolSize: 0, lineStyle: dashed, data: [{ value: points[0], label }, ...points.slice(1)] };
  };
  const byRisk = [...places].sort((a, b) => b.value[0] * b.value[1] - a.value[0] * a.value[1]);
  const chart = mount(host);
  chart.setOption({
    animation: false,
    grid: { left: 48, right: 24, top: 26, bottom: 48 },
    tooltip: {
      confine: true,
      formatter: ({ name, value }) => element("div", {}, `${name}: A14 ${format(value[2])}, rho7 ${format(value[3])}`),
    },
    xAxis: axisOption({ label: "A14", unit: "number", log: true, min: leastA14, max: mostA14 }, false, [], host.clientWidth),
    yAxis: { ...axisOption({ label: "rho7", unit: "number", min: 0, max: mostRho }, true, [], 0), nameGap: 30 },
    series: [...[10, 100, 1000].filter(epg => epg <= mostA14).map(contour), {
      type: "scatter", color: ACCENT, symbolSize: 7,
      data: byRisk.map(({ name, value }) => ({ name, value: [Math.max(value[0], leastA14), Math.min(value[1], mostRho), ...value] })),
      label: { show: true, position: "top", distance: 2, fontSize: 11, color: INK, formatter: item => item.name },
      labelLayout: { hideOverlap: true },
      markLine: { silent: true, symbol: "none", label: { show: false }, lineStyle: { color: INK, type: "solid" }, data: [{ yAxis: 1 }] },
    }],
  });
  chart.on("click", item => goTo(item.name));
}

function drawFinalIncidence(host, places) {
  host.style.height = 70 + 20 * places.length + "px";
  const whisker = (item, api) => {
    const [from, to] = [1, 2].map(bound => api.coord([api.value(bound), api.value(3)]));
    return { type: "line", shape: { x1: from[0], y1: from[1], x2: to[0], y2: to[1] }, style: { stroke: ACCENT, lineWidth: 2 } };
  };
  const data = places.map(({ name, value }, row) => ({ name, value: [...value, row] }));
  mount(host).setOption({
    animation: false,
    grid: { left: 130, right: 16, top: 10, bottom: 48 },
    tooltip: {
      confine: true,
      formatter: ({ name, value }) => element("div", {}, `${name}: ${format(value[0])} (${format(value[1])} to ${format(value[2])})`),
    },
    xAxis: { ...axisOption({ label: "Final size per 100,000", unit: "number", fromZero: true }, false, [], host.clientWidth), splitLine: { show: true } },
    yAxis: { type: "category", inverse: true, data: places.map(place => place.name), axisLabel: { color: INK, interval: 0, width: 120, overflow: "truncate" } },
    series: [
      { type: "custom", silent: true, clip: true, renderItem: whisker, encode: { x: 0, y: 3 }, data },
      { type: "scatter", color: ACCENT, symbolSize: 8, encode: { x: 0, y: 3 }, data },
    ],
  });
}

byId("location")?.addEventListener("change", showPlace);
linkLocations();
whenShown(byId("risk"), drawRisk);
whenShown(byId("final-incidence"), drawFinalIncidence);
showPlace();
