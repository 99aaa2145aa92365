// What the sections of the report share: the run, and the choice of the models that their charts show.
"use strict";

const run = JSON.parse(byId("data").textContent);
const sectionData = id => JSON.parse(byId("data-" + id).textContent);
const capitalised = text => text[0].toUpperCase() + text.slice(1);

const SYMBOLS = ["circle", "rect", "triangle", "diamond"];
// The darker colours of Paul Tol's muted scheme come first.
const SHARED_COLOURS = ["#332288", "#cc6677", "#117733", "#88ccee", "#999933", "#aa4499", "#44aa99", "#882255", "#ddcc77", "#000000"];
const MOST_CHOSEN = 8;

run.models.forEach((model, index) => (model.index = index));
const bestFirst = run.ranking.flatMap(({ id }) => run.models.filter(model => model.id === id));

// Past the ten colours of the scheme, models are told apart by a dashed line.
function lineOf(model, points) {
  const style = run.manyModels || model.index < 10 ? "curve" : "dashed";
  return { name: model.id, colour: model.colour, symbol: SYMBOLS[model.index % SYMBOLS.length], style, points };
}

// Some of the models. Among many, each takes a colour when it is chosen, and keeps it unless that would repeat one.
class ModelChoice {
  constructor(models) {
    this.chosen = new Set();
    this.listeners = [];
    models.forEach(model => this.set(model, true));
    ModelChoice.all.push(this);
  }

  static all = [];

  get models() {
    return (run.manyModels ? bestFirst : run.models).filter(model => this.chosen.has(model));
  }

  set(model, wanted) {
    if (wanted && run.manyModels && !this.chosen.has(model)) this.colour(model);
    this.chosen[wanted ? "add" : "delete"](model);
    for (const choice of ModelChoice.all.filter(choice => choice === this || choice.chosen.has(model))) {
      choice.listeners.forEach(listener => listener());
    }
  }

  colour(model) {
    const others = choices => choices.flatMap(choice => choice.models).filter(other => other !== model).map(other => other.colour);
    const holders = ModelChoice.all.filter(choice => choice.chosen.has(model));
    const beside = others([this, ...holders]);
    if (holders.length > 0 && !beside.includes(model.colour)) return;
    const free = taken => SHARED_COLOURS.find(colour => !taken.includes(colour));
    model.colour = free(others([this, ...ModelChoice.all])) ?? free(beside) ?? free(others([this]));
  }

  // Calls the listener now, and after every change.
  watch(listener) {
    this.listeners.push(listener);
    listener();
  }

  // A checkbox for each model if they are few; else for the chosen ones, and a list of the rest.
  offer(host) {
    const box = model => checkbox(lineOf(model, []), this.chosen.has(model), event => this.set(model, event.target.checked));
    if (!run.manyModels) {
      host.append(element("fieldset", {}, element("legend", {}, "Models"), ...run.models.map(box)));
      return;
    }
    const boxes = element("span", { className: "chosen" });
    const rest = element("select", { ariaLabel: "Add a model", onchange: () => this.set(rest.selectedOptions[0].model, true) });
    host.append(element("fieldset", {}, element("legend", {}, "Models"), boxes, rest));
    this.watch(() => {
      const hadFocus = boxes.contains(document.activeElement);
      const full = this.chosen.size >= MOST_CHOSEN;
      boxes.replaceChildren(...this.models.map(box));
      rest.replaceChildren(new Option(full ? "untick one to add another" : "add a model…"), ...bestFirst
        .filter(model => !full && !this.chosen.has(model))
        .map(model => Object.assign(new Option(model.id + (model.ours ? " (ours)" : "")), { model })));
      if (hadFocus) rest.focus();
    });
  }
}

const bestOfOurs = bestFirst.filter(model => model.ours);
const charted = new ModelChoice(run.manyModels
  ? [...bestFirst.slice(0, 3), ...bestOfOurs.slice(0, 2), ...run.models.filter(model => model.id === run.baseline)]
  : run.models);
if (run.manyModels) document.querySelectorAll(".model-choice").forEach(host => charted.offer(host));

document.querySelector("nav").append(...[...document.querySelectorAll("section")]
  .map(section => element("a", { href: "#" + section.id }, section.dataset.name)));
