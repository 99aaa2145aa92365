@import dev.hindcast.report.page.ReportPage
@import dev.hindcast.report.summary.LeaderboardGrids
@param ReportPage page
!{var run = page.evaluation();}
@template.section(id = "time", name = "Over time", heading = "When did each model do well?", data = page.charts().overTime(), body = @`
  <p>Each point scores the forecasts of one ${run.times().origin()}, over all locations${run.info().form().hasHorizons() ? " and horizons" : ""}.</p>
  <div class="model-choice"></div>
  <div class="controls"><label>Show <select id="time-score">
    <option value="scores">the mean score</option><option value="ratios" selected="${run.isLeaderboard()}">multiples of the baseline’s</option>
  </select></label></div>
  <div class="chart" id="time-chart" role="img" aria-label="Scores by ${run.times().origin()}"></div>
  @template.partialModels(run = page.evaluation())
  @if(run.isLeaderboard())
  <p class="key">Against ${run.results().baseline()} at the same time: @template.shades()</p>
  @template.table(table = new LeaderboardGrids(run).byOrigin(), colours = page.colours(), id = "by-origin", grid = true)
  @endif
`)
