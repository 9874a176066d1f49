name: Pull request

on: pull_request

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24]
    steps:
      - uses: actions/checkout@v6
        with:
          # HEAD is the pull request merged into its base branch, so its first parent is that branch.
          fetch-depth: 2
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - id: build
        run: make build
      - run: make test
      - name: Compare the schema with the base branch's
        if: ${{ !cancelled() && steps.build.outcome == 'success' && matrix.node == 24 }}
        run: node dist/bin/confdoc.js compat --confined --format github --allow-new HEAD^1
