"use strict";

const data = JSON.parse(byId("data").textContent);
const horizons = Array.from({ length: data.horizons }, (_, index) => index + 1);
const SYMBOLS = ["circle", "rect", "triangle", "diamond"];
const NUMBERS_PER_DAY = 5;
const DAYS_BEFORE = 14;

// Past the ten colours of the scheme, models are told apart by a dashed line.
const lineOf = (model, points) => {
  const index = data.models.indexOf(model);
  return { name: model.id, colour: model.colour, symbol: SYMBOLS[index % SYMBOLS.length], style: index % 20 < 10 ? "curve" : "dashed", points };
};

draw(byId("error-chart"), {
  x: { label: "Days ahead", unit: "number", whole: true, min: 1, max: Math.max(2, data.horizons) },
  y: { label: "Mean relative error", unit: "share", fromZero: true },
  lines: data.models.map(model => lineOf(model, model.error.map((error, index) => [index + 1, error]))),
});

function drawCoverage() {
  const chosen = byId("coverage-horizon").selectedIndex;
  draw(byId("coverage-chart"), {
    x: { label: "Nominal coverage", unit: "share", min: 0, max: 1 },
    y: { label: "Observed coverage", unit: "share", min: 0, max: 1 },
    lines: [
      ...data.models.map(model => lineOf(model, data.nominal.map((nominal, index) => [nominal, model.coverage[chosen][index]]))),
      { name: "honest", colour: INK, style: "dashed", points: [[0, 0], [1, 1]] },
    ],
  });
}
byId("coverage-horizon").append(...["all", ...horizons].map(horizon => new Option(horizon)));
byId("coverage-horizon").onchange = drawCoverage;
drawCoverage();

function drawParts() {
  const host = byId("wis-chart");
  const parts = [["width", "#8d99a5"], ["forecast too high", "#ec9b43"], ["forecast too low", "#3f7fb8"]];
  const models = data.ranking.flatMap(id => data.models.filter(model => model.id === id)).reverse();
  // One runaway score would flatten every other bar, so the axis stops at four times the middle one.
  const total = model => model.parts.reduce((sum, part) => sum + part, 0);
  const limit = Number((4 * models.map(total).filter(score => score > 0).sort((a, b) => a - b)[(models.length - 1) >> 1]).toPrecision(1));
  const beyond = models.filter(model => total(model) > limit);
  byId("wis-note").textContent = beyond.map(model => `${model.id} runs off the scale, at ${format(total(model), "share")}.`).join(" ");
  host.style.height = 4.5 + 1.9 * models.length + "rem";
  showLegend(host, parts.map(([name, colour]) => [swatch(colour), name]));
  mount(host).setOption({
    animation: false,
    grid: { left: 4, right: 20, top: 8, bottom: 30, containLabel: true },
    tooltip: { trigger: "axis", confine: true, valueFormatter: value => format(value ?? null, "share") },
    xAxis: axisOption({ label: "Mean score ÷ outcome", unit: "share", fromZero: true, max: beyond.length > 0 ? limit : undefined }, false, [], host.clientWidth),
    yAxis: { type: "category", data: models.map(model => model.id), axisLabel: { color: INK, width: 140, overflow: "truncate" } },
    series: parts.map(([name, color], part) => ({ name, color, type: "bar", stack: "score", data: models.map(model => model.parts[part]) })),
  });
}
drawParts();

draw(byId("time-chart"), {
  x: { label: "Origin", unit: "date" },
  y: { label: "Mean relative error", unit: "share", log: true },
  lines: data.models.map(model => lineOf(model, model.origins.map((day, index) => [day, model.errorByOrigin[index]]))),
});

const explorer = {
  place: null,
  chosen: new Set(data.ranking.filter(id => data.models.some(model => model.id === id)).slice(0, 2)),

  value(day) {
    return this.place.values[day - this.place.first] ?? null;
  },

  lastReported(day) {
    return this.value(day) ?? (day > this.place.first ? this.lastReported(day - 1) : 0);
  },

  // Each chosen model, with its numbers in this location.
  models() {
    return data.models.map((model, index) => [model, this.place.models[index]]).filter(([model]) => this.chosen.has(model.id));
  },

  // [day, point, 50% bounds, 95% bounds] for each horizon that has a forecast.
  fan(numbers, origin) {
    const base = this.lastReported(origin);
    return horizons
      .map(horizon => [origin + horizon, ...numbers.slice((horizon - 1) * NUMBERS_PER_DAY, horizon * NUMBERS_PER_DAY)
        .map(offset => (offset === null ? null : base + offset))])
      .filter(point => point[1] !== null);
  },

  pickLocation() {
    const slider = byId("origin");
    const before = this.place?.origins[slider.value];
    this.place = JSON.parse(document.querySelectorAll(".location-data")[byId("location").selectedIndex].textContent);
    const origins = this.place.origins;
    const nearest = origins.findIndex(day => day >= before);
    slider.max = origins.length - 1;
    slider.value = before === undefined ? origins.length >> 2 : nearest < 0 ? origins.length - 1 : nearest;
    this.pickModels();
  },

  pickModels() {
    const select = byId("parameter");
    const before = select.value;
    select.replaceChildren(...this.models().flatMap(([model, own]) => Object.keys(own.parameters)
      .map(name => Object.assign(new Option(model.id + ": " + name), { model, own, parameter: name }))));
    select.selectedIndex = Math.max(0, [...select.options].findIndex(option => option.value === before));
    this.draw();
  },

  draw() {
    const index = Number(byId("origin").value);
    const origin = this.place.origins[index];
    byId("origin-date").value = isoDate(origin);
    byId("origin").setAttribute("aria-valuetext", isoDate(origin));
    const attempts = this.models().map(([model, own]) => [model, own.forecasts[index]]);
    const fans = attempts.filter(([, numbers]) => Array.isArray(numbers)).map(([model, numbers]) => [model, this.fan(numbers, origin)]);
    const skipped = attempts.filter(([, status]) => !Array.isArray(status)).map(([model, status]) => ` ${model.id} is ${status} here.`);
    const daily = byId("counts").value === "daily";
    byId("explorer-note").textContent = (daily
      ? "The bands show how the bounds of the total change from day to day; they are not intervals for one day’s count."
      : "The darker band is the 50% interval, the lighter the 95%.") + skipped.join("");
    this.drawFans(origin, fans, daily);
    this.fillTable(origin, fans);
    this.drawParameter(origin);
  },

  drawFans(origin, fans, daily) {
    const near = byId("span").value === "near";
    const change = (now, before) => (now === null || before === null ? null : now - before);
    const history = this.place.values
      .map((value, index) => [this.place.first + index, daily ? change(value, this.place.values[index - 1] ?? null) : value])
      .filter(([day]) => !near || (day >= origin - DAYS_BEFORE && day <= origin + data.horizons + 2));
    const start = [origin, ...Array(NUMBERS_PER_DAY).fill(this.lastReported(origin))];
    const changes = points => points.map((point, i) => point.map((value, at) => (at === 0 ? value : change(value, (points[i - 1] ?? start)[at]))));
    const anchored = points => [start.map((value, at) => (points[0][at] === null ? null : value)), ...points];
    const what = data.target === "active" ? "active cases" : data.target;
    draw(byId("explorer-chart"), {
      x: { label: "Date", unit: "date" },
      y: { label: (daily ? "Daily change in " : "Total ") + what, unit: "number", log: byId("scale").value === "log" },
      marker: origin,
      lines: [
        { name: "up to the origin", style: "observed", points: history.filter(([day]) => day <= origin) },
        { name: "what happened", style: "outcome", points: history.filter(([day]) => day > origin) },
        ...fans.map(([model, points]) => lineOf(model, daily ? changes(points) : anchored(points))),
      ],
    });
  },

  fillTable(origin, fans) {
    const count = value => (value === null ? "-" : whole.format(value));
    const cell = point => (!point ? "-" : count(point[1]) + (point[4] === null ? "" : ` (${count(point[4])} to ${count(point[5])})`));
    const row = (tag, first, cells) => element("tr", {}, element("th", { className: "words" }, first), ...cells.map(text => element(tag, {}, text)));
    byId("explorer-table").replaceChildren(
      element("caption", {}, "Totals and 95% intervals"),
      element("thead", {}, row("th", "date", ["outcome", ...fans.map(([model]) => model.id)])),
      element("tbody", {}, ...horizons.map(horizon => origin + horizon).map(day =>
        row("td", isoDate(day), [count(this.value(day)), ...fans.map(([, points]) => cell(points.find(point => point[0] === day)))]))));
  },

  drawParameter(origin) {
    const option = byId("parameter").selectedOptions[0];
    const values = option?.own.parameters[option.parameter] ?? [];
    draw(byId("parameter-chart"), {
      x: { label: "Origin", unit: "date" },
      y: { label: option?.parameter ?? "No parameters", unit: "number", log: byId("scale").value === "log" && values.every(value => value === null || value > 0) },
      marker: origin,
      lines: option ? [lineOf(option.model, values.map((value, index) => [this.place.origins[index], value]))] : [],
    });
  },
};

byId("location").append(...data.locations.map(name => new Option(name)));
byId("location").selectedIndex = data.largest;
byId("location").onchange = () => explorer.pickLocation();
byId("models").append(...data.models.map(model => checkbox(lineOf(model, []), explorer.chosen.has(model.id), event => {
  explorer.chosen[event.target.checked ? "add" : "delete"](model.id);
  explorer.pickModels();
})));
for (const id of ["counts", "scale", "span", "parameter"]) byId(id).onchange = () => explorer.draw();
byId("origin").oninput = () => explorer.draw();
explorer.pickLocation();
