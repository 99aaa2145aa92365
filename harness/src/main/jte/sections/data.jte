@import dev.hindcast.report.page.ReportPage
@import dev.hindcast.report.summary.RunTables
@param ReportPage page
!{var run = page.evaluation(); var skipped = new RunTables(run).skipped(); var missing = run.times().isHub() ? "missing forecasts" : "skipped fits";}
@template.section(id = "data", name = "Data and " + missing, heading = "Data warnings and " + missing, body = @`
  @if(run.info().warnings().isEmpty())<p>There were no warnings about the data.</p>@endif
  <ul id="warnings">@for(String warning : run.info().warnings())<li>${warning}</li>@endfor</ul>
  @if(skipped.rows().isEmpty())<p>Every model forecast at every ${run.times().origin()}.</p>@endif
  @template.table(table = skipped, colours = page.colours(), id = "skipped")
`)
