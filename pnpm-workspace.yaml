packages:
  - packages/*
  - examples/*
  - benchmarks
  - integration
  - integration/stacks/*
  - simulation
# For a git URL, pnpm runs a plain `pnpm install` here, which should not fetch the runtimes of the integration tests.
recursiveInstall: false
allowBuilds:
  bun: true
  deno: true
  node: true
  esbuild: false
  pnpm: false
  yarn: false
overrides:
  valibot>typescript: 6.0.3
