<script>
  import { page } from "$app/state"
  import * as libraries from "../../../search-params.js"

  const { queryParameters, ssp } = libraries[page.params.side]
  const params = queryParameters({ q: true, page: ssp.number(1), view: ssp.object({ title: "" }) })
</script>

<input name="q" bind:value={params.q} />
<input name="title" bind:value={params.view.title} />
<output>{params.q}:{params.page}:{params.other}</output>
