@import dev.hindcast.report.page.ReportPage
@import dev.hindcast.report.summary.PeakTables
@param ReportPage page
!{var run = page.evaluation();}
@template.section(id = "peaks", name = "Peaks", heading = "Was the peak seen coming?", data = page.charts().peaks(), body = @`
<p>Each forecast is placed by how long before or after its location’s real peak it was made. Those made afterwards are
easy, and they flatter a season’s mean. Nobody knew the real peak at the time, so even honest intervals may cover too
little in one group and too much in another.</p>
<div class="model-choice"></div>
<div class="chart" id="peaks-chart" role="img" aria-label="The mean score by the time from the real peak; the tables below have the numbers"></div>
<p class="small">Scores are on the targets that the baseline forecast too.</p>
@for(var table : new PeakTables(run).all())@template.table(table = table, colours = page.colours())@endfor
`)
