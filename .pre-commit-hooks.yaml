# A cycle can run through files that a commit does not touch, so each hook checks the whole tree.
# They run an installed feedarc: pre-commit cannot pack a repository that builds itself in a `prepare` script.
- id: feedarc
  name: import cycles
  description: Fails on a cycle of imports in JavaScript, TypeScript or Python. Give other folders or flags as args.
  language: system
  entry: feedarc check
  args: ["."]
  files: \.([cm]?[jt]sx?|vue|svelte|astro|pyi?)$|(^|/)(package|[tj]sconfig.*)\.json$
  pass_filenames: false

- id: feedarc-workspace
  name: cycles among a workspace's packages
  description: Fails on a cycle of dependencies among the members of an npm, pnpm or Yarn workspace.
  language: system
  entry: feedarc check package.json
  files: (^|/)(package\.json|pnpm-workspace\.yaml)$
  pass_filenames: false
