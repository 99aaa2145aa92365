@import dev.hindcast.report.page.ReportPage
@import dev.hindcast.report.summary.CovariateSummary
@import dev.hindcast.report.summary.RankingTables
@import java.util.Map
@param ReportPage page
!{var run = page.evaluation(); var tables = new RankingTables(run);}
@template.section(id = "ranking", name = "Ranking", heading = "Which model is better?", data = Map.of(), body = @`
  <p>Skill is a model’s score as a multiple of ${run.results().baseline()}’s, so 0.8 is 20% better. It counts the
targets that the models share; a target is one location, date and horizon. The interval across locations shows whether the skill holds
from place to place, on these dates. The interval over time shows whether it would hold on other dates. Click a heading to sort a table.</p>
  <div class="chart" id="ranking-chart" role="img" aria-label="Each model's skill with its two 95% intervals; the table below has the numbers"></div>
  @template.table(table = tables.ranking(), colours = page.colours(), id = "ranking")
  @template.table(table = tables.unranked(), colours = page.colours(), id = "unranked")@if(!run.covariates().isEmpty())
  <h3>Did the covariates help?</h3>
  <p>Each model with covariates is compared with the same model without them, on the targets that both forecast. A gain
    is more than noise only where the interval over time lies below 1. The intervals are not adjusted for the number of rows.</p>
  @template.table(table = new CovariateSummary(run).table(), colours = page.colours(), id = "covariate-worth")@endif
`)
