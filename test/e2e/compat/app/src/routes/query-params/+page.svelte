<script>
  import { page } from "$app/state"
  import { useDefaultAdapter, useQueryParams } from "../../films.js"

  const [params] = useQueryParams(page.url)
  const [own] = useDefaultAdapter(page.url)
  if (own.q === "write") own.page = 9
</script>

<input bind:value={params.q} />
<output>{params.q}:{params.page}</output>
<p>{own.q}:{own.page}</p>
