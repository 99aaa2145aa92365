@import dev.hindcast.report.page.ReportPage
@param ReportPage page
@template.section(id = "reliability", name = "Reliability", heading = "Could the probabilities be trusted?", data = page.charts().reliability(), body = @`
<p>Of the categories that a model gave about 30%, about 30% should have happened. Such a model lies on the diagonal. A
flatter line means that it was too sure, and a steeper one too cautious.</p>
<div class="model-choice"></div>
<div class="chart" id="reliability-chart" role="img" aria-label="How often categories happened, against the probability that each model gave them"></div>
<p id="reliability-note" class="small"></p>
`)
