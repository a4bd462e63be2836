<script>
  import { useSearchParams } from "effect-url-state/compat/runed"
  import { schema } from "../../films.js"

  const { data } = $props()
  const params = useSearchParams(schema)
</script>

<input bind:value={params.q} />
<output>{params.q}:{params.page}</output>
<p data-run={data.run}>{data.query}</p>
<a href="/runed?q=a&other=1">Other key</a>
