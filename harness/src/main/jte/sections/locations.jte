@import dev.hindcast.report.page.ReportPage
@import dev.hindcast.report.summary.LeaderboardGrids
@import dev.hindcast.report.summary.RunTables
@param ReportPage page
!{var run = page.evaluation();}
@template.section(id = "locations", name = "Locations", heading = "Where did each model do well?", body = @`
  <p class="key">Against ${run.results().baseline()} in the same location: @template.shades()</p>
  @if(run.isLeaderboard())
  @template.table(table = new LeaderboardGrids(run).byLocation(page.locations()), colours = page.colours(), id = "by-location", grid = true)
  @else
  @template.table(table = new RunTables(run).heatMap(page.locations()), colours = page.colours(), id = "heat-map")
  @endif
`)
