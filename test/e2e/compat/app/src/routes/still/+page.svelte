<script>
  import { page } from "$app/state"
  import { useSearchParams } from "effect-url-state/compat/runed"
  import { schema, useQueryParams } from "../../films.js"

  const params = useSearchParams(schema)
  const [query] = useQueryParams(page.url)
</script>

<output>{params.page}:{query.page}</output>
