@import dev.hindcast.report.page.ReportPage
@param ReportPage page
@template.section(id = "wis", name = "Interval score", heading = "Where does the interval score come from?", data = page.charts().wisParts(), body = @`
  <p>The weighted interval score has three parts: the width of the intervals, a penalty for forecasts that were too high, and a penalty for forecasts that were too low.</p>
  <div class="model-choice"></div>
  <div class="chart" id="wis-chart" role="img" aria-label="The three parts of each model's weighted interval score"></div>
  @template.partialModels(run = page.evaluation())
  <p id="wis-note" class="small"></p>
`)
