@import dev.hindcast.report.Grid
@import java.util.Map
@import java.util.stream.IntStream
@param Grid grid
@param Map<String, String> colours
@param String id = null
!{var aligns = IntStream.range(0, grid.headers().size()).mapToObj(column -> grid.isWords(column) ? "words" : null).toList();}
<div class="table" id="${id}" tabindex="0" role="region" aria-label="${grid.title()}">
<table>
<caption>${grid.title()}</caption>
<thead><tr>
@for(int column = 0; column < grid.headers().size(); column++)
<th scope="col" class="${aligns.get(column)}"><button type="button">${grid.headers().get(column)}</button></th>
@endfor
</tr></thead>
<tbody>
@for(var row : grid.rows())
!{var name = row.get(0).text();}
<tr><th scope="row" class="words">@if(grid.headers().get(0).equals("model"))<i class="swatch" style="background:${colours.get(name)}"></i>@endif${name}</th>@for(int column = 1; column < row.size(); column++)<td class="${aligns.get(column)}" data-value="${row.get(column).sortKey()}" data-shade="${row.get(column).shade()}">${row.get(column).text()}</td>@endfor</tr>
@endfor
</tbody>
</table>
</div>
