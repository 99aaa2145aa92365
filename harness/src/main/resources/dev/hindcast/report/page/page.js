// What both pages share: sortable tables, and charts with labelled axes. A user's text only ever goes into text nodes.
"use strict";

const DAY = 86400000;
const INK = "#55606b";
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 4 });
const whole = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const precise = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });
const dayAndMonth = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", timeZone: "UTC" });
const monthAndYear = new Intl.DateTimeFormat("en-GB", { month: "short", year: "numeric", timeZone: "UTC" });

const byId = id => document.getElementById(id);
const isoDate = day => new Date(Math.round(day) * DAY).toISOString().slice(0, 10);

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function swatch(colour) {
  return element("i", { className: "swatch", style: "background:" + colour });
}

function checkbox(line, checked, onchange) {
  return element("label", {}, element("input", { type: "checkbox", checked, onchange }), " ", swatch(line.colour), line.name);
}

function format(value, unit) {
  if (value === null) return "-";
  if (unit === "date") return isoDate(value);
  if (unit === "share") return precise.format(100 * value) + "%";
  if (Math.abs(value) >= 1e15 || (value !== 0 && Math.abs(value) < 1e-4)) return value.toExponential(2);
  return (Math.abs(value) >= 1000 ? whole : precise).format(value);
}

document.addEventListener("click", event => {
  const heading = event.target.closest("thead button")?.parentElement;
  if (!heading) return;
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of heading.parentElement.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  const body = heading.closest("table").tBodies[0];
  const cell = row => row.cells[heading.cellIndex];
  const number = row => parseFloat(cell(row).dataset.value);
  // Rows without a number stay last either way.
  body.append(...[...body.rows].sort((a, b) => isNaN(number(a)) - isNaN(number(b))
    || direction * (number(a) - number(b) || cell(a).textContent.localeCompare(cell(b).textContent))));
});

// An axis is {label, unit, log, min, max}. Dates are epoch days on a value axis, so that bands can use either axis.
function axisOption(axis, vertical, values, width) {
  const low = values.reduce((a, b) => Math.min(a, b), Infinity);
  const high = values.reduce((a, b) => Math.max(a, b), -Infinity);
  const dates = axis.unit === "date";
  const tick = value => {
    if (dates) return (high - low > 300 ? monthAndYear : dayAndMonth).format(value * DAY);
    return axis.unit === "number" && Math.abs(value) >= 1e3 && Math.abs(value) < 1e15 ? compact.format(value) : format(value, axis.unit);
  };
  const years = dates && values.length > 0 ? [...new Set([low, high].map(day => isoDate(day).slice(0, 4)))].join("–") : "";
  const fitted = dates && !vertical && values.length > 0;
  return {
    type: axis.log ? "log" : "value",
    scale: !axis.fromZero,
    min: axis.min ?? (fitted ? Math.floor(low) - 1 : undefined),
    max: axis.max ?? (fitted ? Math.ceil(high) + 1 : undefined),
    minInterval: dates || axis.whole ? 1 : undefined,
    splitNumber: vertical ? 5 : Math.max(3, Math.floor(width / 130)),
    name: axis.label + (axis.log ? " (log scale)" : "") + (years && high - low <= 300 ? ", " + years : ""),
    nameLocation: "middle",
    nameGap: vertical ? 54 : 28,
    nameTextStyle: { color: INK, fontSize: 13 },
    axisLine: { onZero: false },
    axisLabel: { color: INK, formatter: tick, hideOverlap: true, showMinLabel: fitted ? false : null, showMaxLabel: fitted ? false : null },
    splitLine: { show: vertical, lineStyle: { color: "#e9edf0" } },
  };
}

// A line is {name, colour, style, points}; a point is [x, y], then any pairs of bounds, each pair making a band.
function seriesOptions(line, y) {
  const shown = value => (value === null || (y.log && value <= 0) ? null : value);
  const colour = line.style === "observed" ? INK : line.colour;
  const common = { name: line.name, color: colour, data: line.points.map(([x, value]) => [x, shown(value)]) };
  const series = [];
  for (let at = 2; at < (line.points[0]?.length ?? 0); at += 2) {
    const known = point => shown(point?.[at + 1] ?? null) !== null && point[at] !== null;
    const bands = [];
    line.points.forEach((point, index) => {
      if (known(point) && !known(line.points[index - 1])) bands.push([]);
      if (known(point)) bands.at(-1).push(point);
    });
    if (bands.length === 0) continue;
    series.push({
      type: "custom", silent: true, clip: true, tooltip: { show: false }, encode: { x: 0, y: [1, 2] },
      // The data only stretch the axes; the first item draws every band.
      data: bands.flat().map(point => [point[0], shown(point[at]) ?? point[at + 1], point[at + 1]]),
      renderItem: (item, api) => {
        const floor = item.coordSys.y + item.coordSys.height;
        const place = (x, value) => (shown(value) === null ? [api.coord([x, 1])[0], floor] : api.coord([x, value]));
        const polygon = band => ({
          type: "polygon",
          shape: { points: [...band.map(p => place(p[0], p[at])), ...band.map(p => place(p[0], p[at + 1])).reverse()] },
          style: { fill: colour, opacity: 0.2 },
        });
        return { type: "group", children: item.dataIndexInside === 0 ? bands.map(polygon) : [] };
      },
    });
  }
  if (line.style === "bars") return [{ ...common, type: "bar", barCategoryGap: "10%" }];
  if (line.style === "observed") return [{ ...common, type: "scatter", symbolSize: 5 }];
  if (line.style === "outcome") return [{ ...common, type: "scatter", symbolSize: 7, z: 5, itemStyle: { color: "#fff", borderColor: "#000", borderWidth: 1.5, opacity: 1 } }];
  return [...series, {
    ...common, type: "line", symbol: line.symbol ?? "circle", symbolSize: 6, showSymbol: line.points.length <= 15 && line.style !== "dashed",
    lineStyle: { width: 2, type: line.style === "dashed" ? "dashed" : "solid" },
  }];
}

function mount(host) {
  const existing = echarts.getInstanceByDom(host);
  existing?.clear();
  if (existing) return existing;
  const chart = echarts.init(host, null, { renderer: "svg" });
  new ResizeObserver(() => chart.isDisposed() || chart.resize()).observe(host);
  return chart;
}

function showLegend(host, entries) {
  if (!host.previousElementSibling?.classList.contains("legend")) host.before(element("div", { className: "legend" }));
  host.previousElementSibling.replaceChildren(...entries.map(([mark, name]) => element("span", {}, mark, name)));
}

function legendEntry(line) {
  const marks = { observed: "● ", outcome: "○ ", dashed: "╌╌ " };
  const colour = line.style === "dashed" ? line.colour : INK;
  return [line.style in marks ? element("b", { style: "color:" + colour }, marks[line.style]) : swatch(line.colour), line.name];
}

function draw(host, { x, y, lines, marker, markerLabel = "origin" }) {
  const points = lines.flatMap(line => line.points);
  const series = lines.flatMap(line => seriesOptions(line, y));
  if (marker !== undefined) {
    series.push({ type: "line", data: [], markLine: { silent: true, symbol: "none", label: { formatter: markerLabel, color: INK }, lineStyle: { color: INK }, data: [{ xAxis: marker }] } });
  }
  const tooltip = items => element("div", {}, format(items[0].axisValue, x.unit), ...items
    .filter(item => item.seriesType !== "custom" && item.value[1] !== null)
    .map(item => element("div", {}, swatch(item.color), item.seriesName + ": " + format(item.value[1], y.unit))));
  showLegend(host, lines.length > 1 ? lines.map(legendEntry) : []);
  mount(host).setOption({
    animation: false,
    grid: { left: 72, right: 16, top: 22, bottom: 48 },
    tooltip: { trigger: "axis", confine: true, formatter: tooltip },
    xAxis: axisOption(x, false, points.map(point => point[0]), host.clientWidth),
    yAxis: axisOption({ fromZero: lines[0]?.style === "bars", ...y }, true, points.flatMap(point => point.slice(1)).filter(value => value !== null), 0),
    series,
  }, true);
}
