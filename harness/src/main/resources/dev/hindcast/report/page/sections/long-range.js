const { charts } = sectionData("long-range");
const view = byId("long-range-view");

function drawLeads() {
  const { x, y, lines } = charts[view.value];
  const host = byId("long-range-chart");
  draw(host, { x: { ...x, whole: true }, y: { ...y, fromZero: true }, lines, marker: 0, markerLabel: "real peak" });
}

view.append(...Object.keys(charts).map(title => new Option(title)));
view.onchange = drawLeads;
if (view.length > 0) drawLeads();
else byId("long-range-charts").hidden = true;
