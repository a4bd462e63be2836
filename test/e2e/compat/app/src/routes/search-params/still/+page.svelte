<script>
  import { queryParameters, ssp } from "effect-url-state/compat/sveltekit-search-params"

  const params = queryParameters({ page: ssp.number(1) })
</script>

<output>{params.page}:{params.other}</output>
