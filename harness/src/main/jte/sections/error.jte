@import dev.hindcast.report.page.ReportPage
@import dev.hindcast.report.summary.LeaderboardGrids
@import dev.hindcast.report.summary.RunTables
@import dev.hindcast.report.summary.ShownMetric
@import dev.hindcast.score.Metric
@param ReportPage page
!{var run = page.evaluation(); var tables = new RunTables(run); var metric = ShownMetric.leading(run).metric();}
@template.section(id = "error", name = "Error", heading = "How wrong was each, by " + run.times().horizons() + "?", data = page.charts().errors(), body = @`
  <p>
    @if(metric == Metric.MEAN_REL_ERROR)The mean of |forecast − outcome| ÷ outcome.
    @elseif(metric == Metric.MAE)The mean of |forecast − outcome|.
    @else The weighted interval score (WIS) is an absolute error that also charges for the intervals. On the log scale, of
    log(x + 1), it weighs small and large values more alike.@endif
    @if(run.isLeaderboard())Each mean is over the model’s own targets; the multiples are on those that it shares with the baseline.@endif
  </p>
  <div class="model-choice"></div>
  <div class="chart" id="error-chart" role="img" aria-label="The mean score at each horizon; the table below has the numbers"></div>
  <div class="beside">
    @if(run.isLeaderboard())@template.table(table = new LeaderboardGrids(run).byHorizon(), colours = page.colours(), id = "by-horizon", grid = true)@endif
    @template.table(table = tables.errors(), colours = page.colours(), id = "errors")
  </div>
  <details>
    <summary>Other scores, and by the phase of the wave</summary>
    @if(run.info().quantity().accumulates())<p>A running total flatters every model late in a wave; the increase since the origin does not.</p>@endif
    @for(var table : tables.otherErrors())@template.table(table = table, colours = page.colours())@endfor
    @template.table(table = tables.phases(), colours = page.colours())
  </details>
`)
