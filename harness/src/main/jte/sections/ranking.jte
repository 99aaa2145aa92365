@import dev.hindcast.report.page.ReportPage
@import dev.hindcast.report.summary.RankingTables
@import java.util.Map
@param ReportPage page
!{var run = page.evaluation(); var tables = new RankingTables(run);}
@template.section(id = "ranking", name = "Ranking", heading = "Which model is better?", data = Map.of(), body = @`
  <p>Skill is a model’s score as a multiple of ${run.results().baseline()}’s, on the targets that the models share. Its
    interval comes from resampling whole locations. Any table sorts by its headings.</p>
  <div class="chart" id="ranking-chart" role="img" aria-label="Each model's skill with its 95% interval; the table below has the numbers"></div>
  @template.table(table = tables.ranking(), colours = page.colours(), id = "ranking")
  @template.table(table = tables.unranked(), colours = page.colours(), id = "unranked")
`)
