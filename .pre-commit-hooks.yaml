- id: confdoc-check
  name: confdoc check
  description: Fails on stale comments, stale reference pages, invalid examples and missing descriptions.
  language: node
  entry: confdoc check --confined
  pass_filenames: false
  # A commit that only deletes a page names no file, and must be checked too.
  always_run: true

- id: confdoc-compat
  name: confdoc compat
  description: Fails on a breaking change to the schema since the git ref in args.
  language: node
  entry: confdoc compat --confined --allow-new
  args: [origin/HEAD]
  pass_filenames: false
  always_run: true
