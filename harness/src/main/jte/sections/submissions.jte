@import dev.hindcast.report.page.ReportPage
@import dev.hindcast.report.summary.LeaderboardGrids
@param ReportPage page
!{var run = page.evaluation(); var isHub = run.times().isHub();}
@if(isHub || (run.isLeaderboard() && run.cards().stream().anyMatch(card -> !card.skipped().isEmpty())))
@template.section(id = "submissions", name = isHub ? "Submissions" : "Forecasts made", heading = isHub ? "Who submitted when?" : "Who forecast when?", body = @`
  <p class="key"><span data-shade="-3">every location</span><span data-shade="-1">some</span><span data-shade="4">with failures</span> An empty cell has no forecast.</p>
  @template.table(table = new LeaderboardGrids(run).submissions(), colours = page.colours(), id = "submissions", grid = true)
`)
@endif
