<%-- A section of the report, which the navigation lists under its name. If it has data, the script sections/ID.js runs
     as a module after report.js, and reads them with sectionData(ID). --%>
@import dev.hindcast.report.page.Html
@import java.util.Map
@param String id
@param String name
@param String heading
@param Map<String, Object> data = null
@param gg.jte.Content body
<section id="s-${id}" data-name="${name}">
<h2>${heading}</h2>
${body}
@if(data != null)
<script type="application/json" id="data-${id}">$unsafe{Html.json(data)}</script>
<script type="module">$unsafe{Html.asset("sections/" + id + ".js")}</script>
@endif
</section>
