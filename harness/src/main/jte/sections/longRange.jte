@import dev.hindcast.report.page.LongRangeCharts
@import dev.hindcast.report.page.ReportPage
@import dev.hindcast.report.summary.LongRangeTables
@param ReportPage page
@if(!page.longRange().isEmpty())
!{var tables = new LongRangeTables(page.longRange());}
@template.section(id = "long-range", name = "Long range", heading = "How early could the peak have been known?", data = LongRangeCharts.of(tables, page.colours()), body = @`
  <div id="long-range-verdict">@for(String paragraph : tables.verdict())<p>${paragraph}</p>@endfor</div>
  <div id="long-range-charts">
    <div class="controls"><label>Show <select id="long-range-view"></select></label></div>
    <div class="chart" id="long-range-chart" role="img" aria-label="Scores by weeks before and after the real peak; long-range.csv has the numbers"></div>
  </div>
  <p class="small">The chart shows finished waves only. In the view “vs baseline”, a value below 0 means that the model beat the baseline.
A peak is the peak of new counts, except for SCIR and its baseline, which date the peak of active cases. A model is called “better” or
“worse” only if a sign test over the waves passes at 5%. The score is the mean interval score: the interval’s width, plus 40 times
the distance by which it missed. Final sizes are scored on the log scale. Lower is better. “Unwidened” is the score of the model’s own intervals at the same origins.</p>
  @template.table(table = tables.scores(), colours = page.colours(), id = "long-range-scores")
  @template.table(table = tables.widened(), colours = page.colours(), id = "long-range-widened")
`)
@endif
