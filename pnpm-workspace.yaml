packages:
  - packages/*
  - examples/*
  - benchmarks
  - integration
ignoredBuiltDependencies:
  - esbuild
