// Times are the numbers of periods, and become dates only when they are shown.
const NUMBERS_PER_HORIZON = 5;
const PERIODS_BEFORE = 14;

const data = sectionData("explorer");
const choice = new ModelChoice([bestFirst[0], bestOfOurs.find(model => model !== bestFirst[0]) ?? bestFirst[1]].filter(Boolean));
const slider = byId("origin");
let place = null;

const dayOf = time => data.days[time - data.first];
const originDay = origin => data.originDays[origin - data.first];
const valueAt = time => place.values[time - place.first] ?? null;
const lastReported = time => place.values.slice(0, Math.max(0, time - place.first + 1)).findLast(value => value !== null) ?? null;
const dated = points => points.map(([time, ...values]) => [dayOf(time), ...values]);
const difference = (now, before) => (now === null || before === null ? null : now - before);

// Undoes PackedNumbers.java.
function unpack(text) {
  const base = data.alphabet.length / 2;
  const numbers = [];
  let [sum, weight] = [0, 1];
  for (const character of text) {
    const digit = data.alphabet.indexOf(character);
    if (character === ".") numbers.push(null);
    else if (character === "-") weight = -1;
    else if (digit >= base) [sum, weight] = [sum + weight * (digit - base), weight * base];
    else {
      numbers.push(sum + weight * digit);
      [sum, weight] = [0, 1];
    }
  }
  return numbers;
}

// [time, point, 50% bounds, 95% bounds] for each horizon that has a forecast.
function fan(packed, origin) {
  const numbers = unpack(packed);
  const scale = 10 ** place.decimals;
  const points = [];
  for (let at = 0, point = 0; at < numbers.length; at += NUMBERS_PER_HORIZON) {
    const [step, ...distances] = numbers.slice(at, at + NUMBERS_PER_HORIZON);
    if (step === null) continue;
    point += step;
    const bounds = distances.map((distance, side) => (distance === null ? null : (side % 2 ? point + distance : point - distance) / scale));
    points.push([origin + 1 + at / NUMBERS_PER_HORIZON, point / scale, ...bounds]);
  }
  return points;
}

function pickLocation() {
  const before = place?.origins[slider.value];
  place = JSON.parse(document.querySelectorAll(".location-data")[byId("location").selectedIndex].textContent);
  const nearest = place.origins.findIndex(origin => origin >= before);
  slider.max = place.origins.length - 1;
  slider.value = before === undefined ? place.origins.length >> 2 : nearest < 0 ? place.origins.length - 1 : nearest;
}

function listParameters() {
  const select = byId("parameter");
  const before = select.value;
  select.replaceChildren(...choice.models.flatMap(model => Object.entries(place.models[model.index].parameters)
    .map(([parameter, values]) => Object.assign(new Option(model.id + ": " + parameter), { model, parameter, values }))));
  select.selectedIndex = Math.max(0, [...select.options].findIndex(option => option.value === before));
  byId("parameters").hidden = select.length === 0;
}

function drawAll() {
  const index = Number(slider.value);
  const origin = place.origins[index];
  byId("origin-date").value = isoDate(originDay(origin));
  slider.setAttribute("aria-valuetext", isoDate(originDay(origin)));
  const attempts = choice.models.map(model => [model, place.models[model.index].forecasts[index]]);
  const fans = attempts.filter(([, packed]) => typeof packed === "string").map(([model, packed]) => [model, fan(packed, origin)]);
  const skipped = attempts.filter(([, status]) => typeof status === "number").map(([model, status]) => ` ${model.id} has no forecast here (${data.statuses[status]}).`);
  const changes = byId("counts")?.value === "changes";
  byId("explorer-note").textContent = (changes
    ? `The bands show how the bounds of the total change from ${data.period} to ${data.period}; they are not intervals for one ${data.period}’s count.`
    : "The darker band is the 50% interval, the lighter the 95%.") + skipped.join("");
  drawFans(origin, fans, changes);
  fillTable(origin, fans);
  drawParameter(origin);
}

function drawFans(origin, fans, changes) {
  const near = byId("span").value === "near";
  const history = place.values
    .map((value, index) => [place.first + index, changes ? difference(value, place.values[index - 1] ?? null) : value])
    .filter(([time]) => !near || (time >= origin - PERIODS_BEFORE && time <= origin + run.horizons.length + 2));
  const start = [origin, ...Array(NUMBERS_PER_HORIZON).fill(lastReported(origin))];
  const differenced = points => points.map((point, i) => point.map((value, at) => (at === 0 ? value : difference(value, (points[i - 1] ?? start)[at]))));
  const anchored = points => [start.map((value, at) => (points[0]?.[at] === null ? null : value)), ...points];
  draw(byId("explorer-chart"), {
    x: { label: "Date", unit: "date" },
    y: { label: changes ? data.changeTitle : data.title, unit: "number", log: byId("scale").value === "log" },
    marker: dayOf(origin),
    markerLabel: data.originDays.every((day, i) => day === data.days[i]) ? run.originLabel : "forecast from",
    lines: [
      { name: "before", style: "observed", points: dated(history.filter(([time]) => time <= origin)) },
      { name: "what happened", style: "outcome", points: dated(history.filter(([time]) => time > origin)) },
      ...fans.map(([model, points]) => lineOf(model, dated(changes ? differenced(points) : anchored(points)))),
    ],
  });
}

function fillTable(origin, fans) {
  const digits = new Intl.NumberFormat("en", { minimumFractionDigits: place.decimals, maximumFractionDigits: place.decimals });
  const amount = value => (value === null ? "-" : digits.format(value));
  const cell = point => (!point ? "-" : amount(point[1]) + (point[4] === null ? "" : ` (${amount(point[4])} to ${amount(point[5])})`));
  const row = (tag, first, cells) => element("tr", {}, element("th", { className: "words" }, first), ...cells.map(text => element(tag, {}, text)));
  byId("explorer-table").replaceChildren(
    element("caption", {}, data.title + ", with 95% intervals"),
    element("thead", {}, row("th", "date", ["outcome", ...fans.map(([model]) => model.id)])),
    element("tbody", {}, ...run.horizons.map((_, index) => origin + 1 + index).map(time =>
      row("td", isoDate(dayOf(time)), [amount(valueAt(time)), ...fans.map(([, points]) => cell(points.find(point => point[0] === time)))]))));
}

function drawParameter(origin) {
  const option = byId("parameter").selectedOptions[0];
  if (!option) return;
  draw(byId("parameter-chart"), {
    x: { label: capitalised(run.originLabel), unit: "date" },
    y: { label: option.parameter, unit: "number", log: byId("scale").value === "log" && option.values.every(value => value === null || value > 0) },
    marker: originDay(origin),
    markerLabel: run.originLabel,
    lines: [lineOf(option.model, option.values.map((value, index) => [originDay(place.origins[index]), value]))],
  });
}

function refresh() {
  listParameters();
  drawAll();
}

byId("location").append(...data.locations.map(name => new Option(name)));
byId("location").selectedIndex = data.largest;
byId("location").onchange = () => {
  pickLocation();
  refresh();
};
for (const id of ["counts", "scale", "span", "parameter"]) byId(id)?.addEventListener("change", drawAll);
slider.oninput = drawAll;
pickLocation();
choice.offer(byId("models"));
choice.watch(refresh);
