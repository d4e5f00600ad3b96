packages:
  - packages/*

onlyBuiltDependencies:
  - esbuild
  - node-pty
