packages:
  - packages/*
  - codemods

overrides:
  # Siblings are named by plain range so that their tarballs install; here they are the checkout's.
  '@turnout/analysis': workspace:*
  '@turnout/cli': workspace:*
  '@turnout/codemods': workspace:*
  '@turnout/core': workspace:*
  '@turnout/eslint-plugin': workspace:*
  # The parser and the rules must share one TypeScript: its flag values differ between versions.
  '@typescript-eslint/parser': 8.74.0
  '@typescript-eslint/utils': 8.74.0
  typescript: 6.0.3

ignoredBuiltDependencies:
  - esbuild

# The root's `prepare` is for installs from a git URL. Here, building is a step of its own.
ignoreScripts: true
