packages:
  - packages/*
  - examples/*
  - benchmarks
  - integration
  - simulation
ignoredBuiltDependencies:
  - esbuild
