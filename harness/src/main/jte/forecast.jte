@import dev.hindcast.report.page.ForecastPage
@param ForecastPage page
!{var colours = page.colours();}
@template.page(title = page.name() + " · Hindcast forecast", script = "forecast.js", body = @`
<header>
  <p class="kicker">Hindcast forecast</p>
  <h1>${page.name()}</h1>
  @if(page.places().size() > 1)
  <details><summary>All locations at a glance</summary>@template.table(table = page.overview(), colours = colours, id = "overview")</details>
  @if(page.omitted() > 0)<p class="notice">The list leaves out the ${page.omitted()} smallest locations; the CSV files have them.</p>@endif
  <div class="controls"><label>Location <select id="location">@for(var place : page.places())<option>${place.location()}</option>@endfor</select></label></div>
  @endif
</header>
<div id="place"></div>
@for(var place : page.places())
<template>
  <p class="verdict">${place.heading()}</p>
  <section>
    <h2>The coming days</h2>
    @template.table(table = place.days(), colours = colours, id = "days")
    <p class="small">Bands are 95% intervals. Tick a model to add it to the chart.</p>
    <fieldset id="models"><legend>Models</legend></fieldset>
    <div class="chart" id="fans" role="img" aria-label="Recent counts and forecasts; the tables have the numbers"><script type="application/json">$unsafe{place.fans()}</script></div>
    @template.table(table = place.furthest(), colours = colours, id = "furthest")
    <ul>@for(String skipped : place.skipped())<li>${skipped}</li>@endfor</ul>
    <details><summary>Every model, day by day</summary>@template.table(table = place.all(), colours = colours, id = "all")</details>
  </section>
  @for(var part : place.parts())
  <section class="outlook">
    <h2>${part.figures().title()}</h2>
    @template.table(table = part.figures(), colours = colours)
    <div class="charts">
      @for(var chart : part.charts().entrySet())
      <figure>
        <figcaption>${chart.getKey()}</figcaption>
        <div class="chart short" role="img" aria-label="${chart.getKey()}"><script type="application/json">$unsafe{chart.getValue()}</script></div>
      </figure>
      @endfor
    </div>
  </section>
  @endfor
</template>
@endfor
@if(!page.warnings().isEmpty())
<section><h2>Data warnings</h2><ul>@for(String warning : page.warnings())<li>${warning}</li>@endfor</ul></section>
@endif
`)
