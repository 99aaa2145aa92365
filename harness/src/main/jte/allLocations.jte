@import dev.hindcast.report.page.AllLocations
@import java.util.Map
@param AllLocations all
@param Map<String, String> colours
<div id="all-locations">
  <p>Click a heading to sort a table. Pick a location to see its forecast.</p>
  @if(all.situation().isPresent())
  @template.table(table = all.situation().get(), colours = colours, id = "situation")
  <p class="small">Rates are per 100,000 people. A14 counts the last 14 days, rho7 is the growth of new cases over five
    days, and EPG is their product. Figures from deaths are three weeks old, and assume that 1% of cases die.</p>
  @if(all.risk().isPresent())
  <figure>
    <figcaption>Risk diagram: new cases are growing in the locations above 1, and are high in those to the right</figcaption>
    <div class="chart" id="risk" role="img" aria-label="Each location's rho7 against its A14; the table above has the numbers"><script type="application/json">$unsafe{all.risk().get()}</script></div>
  </figure>
  @else
  <p class="notice">For rates and the risk diagram, add a population column to the data, or population to a scenario.</p>
  @endif
  <details><summary>The forecast for each location</summary>@template.table(table = all.forecasts(), colours = colours, id = "overview")</details>
  @else
  @template.table(table = all.forecasts(), colours = colours, id = "overview")
  @endif
  @if(all.milestones().isPresent())
  <details>
    <summary>The long range in each location</summary>
    <p class="small">These figures are often far out. Pick a location to see how wrong they have been, with intervals widened to match.</p>
    @template.table(table = all.milestones().get(), colours = colours, id = "milestones")
    @if(all.finalIncidence().isPresent())
    <figure>
      <figcaption>The highest final sizes per 100,000, with the fit’s 95% interval</figcaption>
      <div class="chart" id="final-incidence" role="img" aria-label="Final size per 100,000 by location; the table above has the numbers"><script type="application/json">$unsafe{all.finalIncidence().get()}</script></div>
    </figure>
    @endif
  </details>
  @endif
</div>
