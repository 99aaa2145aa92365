@import dev.hindcast.report.page.Html
@param String title
@param String script
@param gg.jte.Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="Hindcast">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>$unsafe{Html.asset("page.css")}</style>
</head>
<body>
<main>
${body}
</main>
<script>$unsafe{Html.asset("echarts.min.js")}</script>
<script>$unsafe{Html.asset("page.js")}</script>
<script>$unsafe{Html.asset(script)}</script>
</body>
</html>
