@import dev.hindcast.numerics.Decimals
@import dev.hindcast.report.page.ReportPage
@import dev.hindcast.report.summary.LeaderboardGrids
@import dev.hindcast.report.summary.RunTables
@import dev.hindcast.report.summary.ShownMetric
@import dev.hindcast.score.Metric
@param ReportPage page
!{var run = page.evaluation(); var tables = new RunTables(run); var metric = ShownMetric.leading(run).metric();}
@template.section(id = "error", name = "Error", heading = "How wrong was each model, by " + run.times().horizons() + "?", data = page.charts().errors(), body = @`
  <p>
    @if(metric == Metric.MEAN_REL_ERROR)The mean of |forecast − outcome| ÷ outcome.
    @elseif(metric == Metric.MAE)The mean of |forecast − outcome|.
    @elseif(metric == Metric.RPS)The ranked probability score (RPS) penalises probability given to the wrong categories. The further a category is from what happened, the larger the penalty.
@elseif(metric == Metric.LOG_SCORE)The log score is minus the logarithm of the probability given to what happened.
@elseif(metric == Metric.CRPS)The continuous ranked probability score (CRPS) is an absolute error for samples. The energy score is the same for whole trajectories.
@else The weighted interval score (WIS) is like an absolute error, but also penalises wide intervals and intervals that miss.
On the log scale, log(x + ${Decimals.text(run.info().logOffset())}), small and large values count more equally.@endif
  </p>
  <div class="model-choice"></div>
  <div class="chart" id="error-chart" role="img" aria-label="The mean score at each horizon; the table below has the numbers"></div>
  @template.partialModels(run = page.evaluation())
  <div class="beside">
    @if(run.isLeaderboard())@template.table(table = new LeaderboardGrids(run).byHorizon(), colours = page.colours(), id = "by-horizon", grid = true)@endif
    @template.table(table = tables.errors(), colours = page.colours(), id = "errors")
  </div>
  <details>
    <summary>Other scores, and by the phase of the wave</summary>
    @if(run.info().quantity().accumulates())<p>Late in a wave a running total barely moves, so every model looks accurate. The error on the increase since the origin avoids that.</p>@endif
    @for(var table : tables.otherErrors())@template.table(table = table, colours = page.colours())@endfor
    @template.table(table = tables.phases(), colours = page.colours())
  </details>
`)
