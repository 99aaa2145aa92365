@import dev.hindcast.report.page.Html
@import dev.hindcast.report.page.ReportPage
@param ReportPage page
!{var run = page.evaluation(); var form = run.info().form();}
@template.page(title = run.info().name() + " · Hindcast", script = "report.js", body = @`
<header>
  <p class="kicker">Hindcast backtest</p>
  <h1>${run.info().name()}</h1>
  <p id="verdict" class="verdict"><b>${run.verdict()}</b> ${String.join(" ", run.remarks())}</p>
  <p>${run.scope()} ${String.join(" ", run.info().notes())}</p>
  @if(!page.thinned().isEmpty())<p id="thinned" class="notice">${page.thinned()}</p>@endif
  <nav aria-label="Sections"></nav>
</header>
<script type="application/json" id="data">$unsafe{Html.json(page.charts().shared())}</script>

@template.sections.ranking(page = page)
@if(form.hasHorizons())@template.sections.error(page = page)@elseif(form.isPeak())@template.sections.peaks(page = page)@endif
@if(form.hasCategories())@template.sections.reliability(page = page)@else@template.sections.coverage(page = page)
@template.sections.wis(page = page)@endif
@template.sections.locations(page = page)
@template.sections.time(page = page)
@template.sections.longRange(page = page)
@template.sections.submissions(page = page)
@if(form.isSeries())@template.sections.explorer(page = page)@endif
@template.sections.data(page = page)
`)
