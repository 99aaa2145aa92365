@import java.util.Map
@param Map<String, String> charts
<div class="charts">
  @for(var chart : charts.entrySet())
  <figure>
    <figcaption>${chart.getKey()}</figcaption>
    <div class="chart short" role="img" aria-label="${chart.getKey()}"><script type="application/json">$unsafe{chart.getValue()}</script></div>
  </figure>
  @endfor
</div>
