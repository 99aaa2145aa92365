@import dev.hindcast.report.page.LongRangeCharts
@import dev.hindcast.report.page.ReportPage
@import dev.hindcast.report.summary.LongRangeTables
@param ReportPage page
@if(!page.longRange().isEmpty())
!{var tables = new LongRangeTables(page.longRange());}
@template.section(id = "long-range", name = "Long range", heading = "How early could the peak have been known?", data = LongRangeCharts.of(tables, page.colours()), body = @`
  <p id="long-range-verdict">${tables.verdict()}</p>
  <div id="long-range-charts">
    <div class="controls"><label>Show <select id="long-range-view"></select></label></div>
    <div class="chart" id="long-range-chart" role="img" aria-label="Scores by weeks before and after the real peak; long-range.csv has the numbers"></div>
  </div>
  <p class="small">Peaks are those of new counts, and for SCIR of active cases. A peak counts as known from the first of
    two weeks running with a median error of at most seven days, and a figure at half the origins or more. Waves that had
    not finished are left out, which favours short ones.</p>
  @template.table(table = tables.overall(), colours = page.colours(), id = "long-range")
`)
@endif
