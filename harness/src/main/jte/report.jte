@import dev.hindcast.report.page.ReportPage
@param ReportPage page
!{var tables = page.tables(); var colours = page.colours();}
@template.page(title = page.info().name() + " · Hindcast", script = "report.js", body = @`
<header>
  <p class="kicker">Hindcast backtest</p>
  <h1>${page.info().name()}</h1>
  <p id="verdict" class="verdict"><b>${page.verdict()}</b> ${String.join(" ", page.remarks())}</p>
  <p>${page.scope()} ${String.join(" ", page.info().notes())}</p>
  @if(!page.thinned().isEmpty())<p id="thinned" class="notice">${page.thinned()}</p>@endif
  <nav aria-label="Sections">
    <a href="#s-ranking">Ranking</a> <a href="#s-error">Error</a> <a href="#s-coverage">Coverage</a>
    <a href="#s-wis">Interval score</a> <a href="#s-locations">Locations</a> <a href="#s-time">Over time</a>
    <a href="#s-explorer">Explorer</a> <a href="#s-data">Data and skipped fits</a>
  </nav>
</header>

<section id="s-ranking">
  <h2>Which model is better?</h2>
  <p>Skill is a model’s score as a multiple of ${page.baseline()}’s, on the targets that the models share. Its interval
    comes from resampling whole locations. Any table sorts by its headings.</p>
  @template.table(table = tables.get("ranking"), colours = colours, id = "ranking")
</section>

<section id="s-error">
  <h2>How wrong was each, by days ahead?</h2>
  <p>The mean of |forecast − outcome| ÷ outcome.</p>
  <div class="chart" id="error-chart" role="img" aria-label="Mean relative error by days ahead; the table below has the numbers"></div>
  @template.table(table = tables.get("errors"), colours = colours, id = "errors")
  <details>
    <summary>Error on the increase, and by phase</summary>
    <p>A running total flatters every model late in a wave; the increase since the origin does not.</p>
    @template.table(table = tables.get("increase"), colours = colours)
    @template.table(table = tables.get("phases"), colours = colours)
  </details>
</section>

<section id="s-coverage">
  <h2>Could the intervals be trusted?</h2>
  <p>Honest intervals lie on the diagonal. Below it they are too narrow, above it too wide.</p>
  <div class="controls"><label>Days ahead <select id="coverage-horizon"></select></label></div>
  <div class="chart" id="coverage-chart" role="img" aria-label="Observed against nominal coverage; the table below has the 95% interval's"></div>
  @template.table(table = tables.get("coverage"), colours = colours, id = "coverage")
</section>

<section id="s-wis">
  <h2>Where does the interval score come from?</h2>
  <p>The weighted interval score charges for wide intervals, and for outcomes that fall below or above them.</p>
  <div class="chart" id="wis-chart" role="img" aria-label="The three parts of each model's weighted interval score"></div>
  <p id="wis-note" class="small"></p>
  <details><summary>By days ahead</summary>@template.table(table = tables.get("wis"), colours = colours)</details>
</section>

<section id="s-locations">
  <h2>Where did each do well?</h2>
  <p class="key">Error against ${page.baseline()}’s in the same location: <span data-shade="-4">half or less</span><span data-shade="-2">lower</span><span data-shade="0">the same</span><span data-shade="2">higher</span><span data-shade="4">twice or more</span></p>
  @template.table(table = tables.get("heat"), colours = colours, id = "heat-map")
</section>

<section id="s-time">
  <h2>When did each do well?</h2>
  <p>The mean relative error of the forecasts made on each day, over all locations and days ahead.</p>
  <div class="chart" id="time-chart" role="img" aria-label="Mean relative error by origin"></div>
</section>

<section id="s-explorer">
  <h2>Explore the forecasts</h2>
  <div class="controls">
    <label>Location <select id="location"></select></label>
    <label>Show <select id="counts"><option value="totals">totals</option><option value="daily">daily counts</option></select></label>
    <label>Scale <select id="scale"><option value="linear">linear</option><option value="log">log</option></select></label>
    <label>Span <select id="span"><option value="near">around the origin</option><option value="all">whole series</option></select></label>
  </div>
  <fieldset id="models"><legend>Models</legend></fieldset>
  <label class="slider">Origin <output id="origin-date" for="origin"></output><input id="origin" type="range" min="0" step="1"></label>
  <div class="chart" id="explorer-chart" role="img" aria-label="History, forecasts and outcomes; the table below has the numbers"></div>
  <p id="explorer-note" class="small"></p>
  <div class="table" tabindex="0" role="region" aria-label="Forecasts at this origin"><table id="explorer-table"></table></div>
  <h3>Fitted parameters over time</h3>
  <div class="controls"><label>Parameter <select id="parameter"></select></label></div>
  <div class="chart short" id="parameter-chart" role="img" aria-label="The chosen parameter at each origin"></div>
</section>

<section id="s-data">
  <h2>Data warnings and skipped fits</h2>
  @if(page.info().warnings().isEmpty())<p>The data have no gaps, falling totals or jumps.</p>@endif
  <ul id="warnings">@for(String warning : page.info().warnings())<li>${warning}</li>@endfor</ul>
  @if(tables.get("skipped").rows().isEmpty())
  <p>Every model forecast at every origin.</p>
  @else
  @template.table(table = tables.get("skipped"), colours = colours, id = "skipped")
  @endif
</section>

<script type="application/json" id="data">$unsafe{page.data()}</script>
@for(String location : page.explorer())
<script type="application/json" class="location-data">$unsafe{location}</script>
@endfor
`)
