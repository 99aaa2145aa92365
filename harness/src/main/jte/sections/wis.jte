@import dev.hindcast.report.page.ReportPage
@param ReportPage page
@template.section(id = "wis", name = "Interval score", heading = "Where does the interval score come from?", data = page.charts().wisParts(), body = @`
  <p>The weighted interval score charges for wide intervals, and for outcomes that fall below or above them.</p>
  <div class="model-choice"></div>
  <div class="chart" id="wis-chart" role="img" aria-label="The three parts of each model's weighted interval score"></div>
  <p id="wis-note" class="small"></p>
`)
