<script>
  import { page } from "$app/state"
  import { useQueryParams } from "../../films.js"

  const [params] = useQueryParams(page.url)
  params.page = 2
</script>

<output>{params.q}:{params.page}</output>
