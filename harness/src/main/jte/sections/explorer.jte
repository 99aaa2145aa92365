@import dev.hindcast.report.page.ReportPage
@import dev.hindcast.series.Quantity
@param ReportPage page
!{var run = page.evaluation(); var quantity = run.info().quantity();}
@template.section(id = "explorer", name = "Explorer", heading = "Explore the forecasts", data = page.charts().explorer(), body = @`
  <div class="controls">
    <label>Location <select id="location"></select></label>
    @if(quantity.accumulates())
    <label>Show <select id="counts"><option value="totals">totals</option><option value="changes">${quantity.timeStep().adjective()} counts</option></select></label>
    @endif
    <label>Scale <select id="scale"><option value="linear">linear</option><option value="log">log</option></select></label>
    <label>Span <select id="span"><option value="near">around the ${run.times().origin()}</option><option value="all">whole series</option></select></label>
  </div>
  <div id="models"></div>
  <label class="slider">${run.times().origin()} <output id="origin-date" for="origin"></output><input id="origin" type="range" min="0" step="1"></label>
  <div class="chart" id="explorer-chart" role="img" aria-label="History, forecasts and outcomes; the table below has the numbers"></div>
  <p id="explorer-note" class="small"></p>
  <div class="table" tabindex="0" role="region" aria-label="Forecasts at this ${run.times().origin()}"><table id="explorer-table"></table></div>
  <div id="parameters">
    <h3>Fitted parameters over time</h3>
    <div class="controls"><label>Parameter <select id="parameter"></select></label></div>
    <div class="chart short" id="parameter-chart" role="img" aria-label="The chosen parameter at each ${run.times().origin()}"></div>
  </div>
  @for(String location : page.explorer())
  <script type="application/json" class="location-data">$unsafe{location}</script>
  @endfor
`)
