name: confdoc
description: Fails a pull request on stale comments or reference pages, or on a breaking change to the schema.

inputs:
  project:
    description: The project's folder, or a glob such as charts/* for several.
    default: "."
  base:
    description: The commit, branch or tag to compare the schema with. If it is empty, nothing is compared.
    # No ref has a space in its name, so the last step can tell this default from a caller's value.
    default: ${{ github.event.pull_request && 'pull request base' || github.event.merge_group.base_sha }}
  check:
    description: Set it to false to compare the schema and do nothing else.
    default: "true"
  node-version:
    description: The Node.js to set up, which later steps get too. If it is empty, the runner's is used.
    default: "22"

runs:
  using: composite
  steps:
    - if: ${{ inputs.node-version != '' }}
      uses: actions/setup-node@v6
      with:
        node-version: ${{ inputs.node-version }}
        # It would look at the caller's package manager, which is not the one that builds confdoc.
        package-manager-cache: false

    - name: Build confdoc
      id: build
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        # With `uses: ./path`, package.json is part of the caller's checkout, so it is put back.
        cp package.json "$RUNNER_TEMP/confdoc-package.json"
        trap 'cp "$RUNNER_TEMP/confdoc-package.json" package.json' EXIT
        node scripts/tools/build/trim-manifest.js
        npm ci --include=dev --ignore-scripts --no-audit --no-fund
        npm run --silent build

    - name: Check for drift
      if: ${{ inputs.check != 'false' }}
      shell: bash
      env:
        PROJECT: ${{ inputs.project }}
      run: node "$GITHUB_ACTION_PATH/dist/bin/confdoc.js" check --confined --format github --project="$PROJECT"

    - name: Compare the schema
      if: ${{ !cancelled() && steps.build.outcome == 'success' && inputs.base != '' }}
      shell: bash
      env:
        PROJECT: ${{ inputs.project }}
        BASE: ${{ inputs.base }}
        PULL_REQUEST_BASE: ${{ github.event.pull_request.base.sha }}
        PULL_REQUEST_HEAD: ${{ github.event.pull_request.head.sha }}
      run: |
        # For a glob, git runs in the folder that it starts at.
        folder=$PROJECT
        until [ -d "$folder" ]; do folder=$(dirname -- "$folder"); done
        ask() { git -C "$folder" rev-parse "$@"; }
        if [ "$BASE" = "pull request base" ]; then
          # The event's base can be older than the commit that GitHub merged the pull request into.
          # The parents come from the commit's header, since a shallow checkout has no HEAD^1.
          parents=($(git -C "$folder" cat-file commit HEAD | sed -n '1,/^$/s/^parent //p'))
          if [ "${parents[1]}" = "$PULL_REQUEST_HEAD" ]; then BASE=${parents[0]}; else BASE=$PULL_REQUEST_BASE; fi
        fi
        if ! commit=$(ask --verify --quiet --end-of-options "$BASE^{commit}"); then
          # actions/checkout fetches one commit unless it is told otherwise. A full clone stays full.
          flags=(--quiet --no-tags)
          if [ "$(ask --is-shallow-repository)" = true ]; then flags+=(--depth=1); fi
          if ! git -C "$folder" fetch "${flags[@]}" -- origin "${BASE#origin/}"; then
            echo "::error::The base cannot be fetched. Check its name, or give actions/checkout fetch-depth: 0."
            exit 2
          fi
          commit=$(ask --verify "FETCH_HEAD^{commit}")
        fi
        # With ^0 it is a commit, whatever folders the pull request adds.
        node "$GITHUB_ACTION_PATH/dist/bin/confdoc.js" compat --confined --format github --project="$PROJECT" --allow-new "$commit^0"
