@import dev.hindcast.report.summary.DisplayTable
@import java.util.Map
@import java.util.stream.IntStream
@param DisplayTable table
@param Map<String, String> colours
@param String id = null
@param boolean grid = false
@if(!table.rows().isEmpty())
!{var aligns = IntStream.range(0, table.headers().size()).mapToObj(column -> table.isWords(column) ? "words" : null).toList();}
<div class="${grid ? "table grid" : "table"}" id="${id}" tabindex="0" role="region" aria-label="${table.title()}">
<table>
<caption>${table.title()}</caption>
<thead><tr>
@for(int column = 0; column < table.headers().size(); column++)
<th scope="col" class="${aligns.get(column)}"><button type="button">${table.headers().get(column)}</button></th>
@endfor
</tr></thead>
<tbody>
@for(var row : table.rows())
!{var name = row.get(0).text();}
<tr><th scope="row" class="words">@if(table.headers().get(0).equals("model") && colours.containsKey(name))<i class="swatch" style="background:${colours.get(name)}"></i>@endif${name}</th>@for(int column = 1; column < row.size(); column++)<td class="${aligns.get(column)}" data-value="${row.get(column).sortKey()}" data-shade="${row.get(column).shade()}">${row.get(column).text()}</td>@endfor</tr>
@endfor
</tbody>
</table>
</div>
@if(table.footnote().isPresent())<p class="small">${table.footnote().get()}</p>@endif
@endif
