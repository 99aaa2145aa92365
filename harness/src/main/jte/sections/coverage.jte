@import dev.hindcast.model.Interval
@import dev.hindcast.report.page.ReportPage
@import dev.hindcast.report.summary.RunTables
@param ReportPage page
!{var run = page.evaluation();}
@template.section(id = "coverage", name = "Coverage", heading = "Could the intervals be trusted?", data = page.charts().coverage(), body = @`
  <p>A 95% interval should hold 95% of the outcomes, and a 50% interval half. Such a model lies on the diagonal.
Below the diagonal its intervals are too narrow, and above it too wide.</p>
  <div class="model-choice"></div>
  <div class="controls" hidden="${!run.info().form().hasHorizons()}"><label>${run.times().horizons()} <select id="coverage-horizon"></select></label></div>
  <div class="chart" id="coverage-chart" role="img" aria-label="Observed against nominal coverage; the table below has the 95% interval's"></div>
  @template.table(table = new RunTables(run).coverage(Interval.NINETY_FIVE), colours = page.colours(), id = "coverage")
`)
