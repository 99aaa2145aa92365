@import dev.hindcast.report.page.ForecastPage
@import dev.hindcast.report.page.Html
@param ForecastPage page
!{var colours = page.colours(); var period = page.labels().period();}
@template.page(title = page.name() + " · Hindcast forecast", script = "forecast.js", body = @`
<style>$unsafe{Html.asset("forecast.css")}</style>
<header>
  <p class="kicker">Hindcast forecast · ${page.labels().lowerTitle()}</p>
  <h1>${page.name()}</h1>
</header>
@if(page.places().size() > 1)
@template.allLocations(all = page.all(), colours = colours)
<section id="chooser">
  @if(page.omitted() > 0)<p class="notice">The list leaves out the ${page.omitted()} smallest locations; the CSV files have them.</p>@endif
  <div class="controls"><label>Location <select id="location">@for(var place : page.places())<option>${place.location()}</option>@endfor</select></label></div>
</section>
@endif
<div id="place"></div>
@for(var place : page.places())
<template>
  <p class="verdict">${place.heading()}</p>
  <section>
    <h2>The coming ${period}s</h2>
    @template.table(table = place.days(), colours = colours, id = "days")
    <p class="small">Bands are 95% intervals. Tick a model to add it to the chart.</p>
    <fieldset id="models"><legend>Models</legend></fieldset>
    <div class="chart" id="fans" role="img" aria-label="Recent values and forecasts; the tables have the numbers"><script type="application/json">$unsafe{place.fans()}</script></div>
    @template.table(table = place.furthest(), colours = colours, id = "furthest")
    <ul>@for(String skipped : place.skipped())<li>${skipped}</li>@endfor</ul>
    <details><summary>${place.all().title()}</summary>@template.table(table = place.all(), colours = colours, id = "all")</details>
  </section>
  @for(var part : place.parts())
  <section class="outlook">
    <h2>${part.title()}@if(!part.model().isEmpty() && !part.model().equals(part.title())) <small>${part.model()}</small>@endif</h2>
    <div class="${part.notes().isEmpty() ? null : "record"}">@template.table(table = part.figures(), colours = colours)</div>
    @for(String note : part.notes())<p class="small">${note}</p>@endfor
    @template.charts(charts = part.charts())
    @if(!part.moreFigures().isEmpty() || !part.moreCharts().isEmpty())
    <details>
      <summary>${part.moreFigures().isEmpty() ? "More charts" : "Parameters, and more charts"}</summary>
      @for(var table : part.moreFigures())@template.table(table = table, colours = colours)@endfor
      @template.charts(charts = part.moreCharts())
    </details>
    @endif
  </section>
  @endfor
</template>
@endfor
@if(!page.warnings().isEmpty())
<section><h2>Data warnings</h2><ul>@for(String warning : page.warnings())<li>${warning}</li>@endfor</ul></section>
@endif
`)
