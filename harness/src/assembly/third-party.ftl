Hindcast comes with the libraries below, unmodified, in lib/. Each stays under its own licence.

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.name} (${library.groupId}:${library.artifactId}:${library.version})
  ${entry.getValue()?join("; ")}
  ${library.url!""}
</#list>

hindcast.jar, and every page that it writes, holds Apache ECharts with its notice
  Apache License, Version 2.0; its ZRender is under the BSD 3-Clause License
  https://echarts.apache.org

scenarios/data/SOURCE.md credits the example data.
