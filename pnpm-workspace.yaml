packages:
  - packages/*
  - examples/*
  # These install on their own, as a user's app does.
  - "!examples/nestjs"
  - "!examples/nextjs"
  - tests/*
  - benchmarks

nodeVersion: 24.21.0
verifyDepsBeforeRun: false

allowBuilds:
  esbuild: false
  node: true
  pnpm: true
  msgpackr-extract: false
  "@appthreat/sqlite3": false
  better-sqlite3: false
  prisma: false
  "@prisma/engines": false

catalog:
  # The oldest Node that the packages support, so that a newer API does not compile.
  "@types/node": 20.19.43
  rolldown: 1.5.1
  typescript: 7.1.2

overrides:
  # Version 12 has no binary without its install script.
  "@prisma/adapter-better-sqlite3>better-sqlite3": 13.2.0
