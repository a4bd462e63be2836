<script lang="ts">
  import { count } from "#lib/format.js"
  import "../app.css"
  import type { LayoutProps } from "./$types"

  let { data, children }: LayoutProps = $props()
</script>

<header>
  <h1><a href="/">Film <em>explorer</em></a></h1>
  <p>{count(data.catalog.size)} films. Every choice you make is in the link.</p>
  <code>effect-url-state</code>
</header>

{@render children()}

<footer>
  Data: <code>movies.json</code> from <a href="https://github.com/vega/vega-datasets">vega-datasets</a>, by the Vega
  project and its contributors. Ratings are IMDb's, and grosses are worldwide and not adjusted for inflation.
</footer>

<style>
  header,
  footer {
    max-width: var(--page);
    margin-inline: auto;
    padding: 1.1rem var(--gutter);
    color: var(--muted);
  }
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.1rem 1.25rem;
  }
  h1 {
    font: 700 2.1rem/1.1 var(--serif);
    letter-spacing: -0.02em;
  }
  h1 a {
    color: var(--ink);
    text-decoration: none;
  }
  em {
    color: var(--accent);
    font-weight: 400;
  }
  header code {
    margin-left: auto;
  }
  footer {
    padding-block: 2rem;
    font-size: 0.8rem;
  }
  @media (width < 50rem) {
    header code {
      display: none;
    }
  }
</style>
