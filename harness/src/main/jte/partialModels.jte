@import dev.hindcast.report.summary.Evaluation
@param Evaluation run
@if(run.hasPartialModels())<p class="small">Scores count only the targets that the baseline forecast too. If a model missed some of them,
it is compared with the baseline on the rest, and the chart shows that ratio times the baseline’s full score.</p>@endif
