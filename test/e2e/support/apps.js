/**
 * The builds of the fixture. Each is staged in a folder of its own, with the built package installed in it.
 * That folder is under `home`, whose packages come before the root's.
 */
export const apps = {
  plain: {},
  kit3: { kit: 3, address: "path" },
  kit2: { kit: 2, address: "path", home: "test/e2e/kit2" },
  oldest: { kit: 2, address: "path", home: "test/e2e/oldest" },
  strict: {
    kit: 3,
    address: "base",
    async: true,
    config: {
      paths: { base: "/base", relative: false },
      csp: { mode: "auto", directives: { "script-src": ["self"] } },
      experimental: { forkPreloads: true },
    },
  },
  kitHash: { kit: 3, address: "kitHash", config: { router: { type: "hash" } } },
}
