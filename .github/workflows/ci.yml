name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    # Debian and root, as .ci/run expects. The network namespaces of the discovery tests need the privileges.
    container:
      image: node:20-bookworm
      options: --privileged
    steps:
      - uses: actions/checkout@v4
      # The real users' files belong to their authors, so they are kept in a private repository.
      - if: vars.SAMPLES_REPOSITORY != '' && !github.event.pull_request.head.repo.fork
        uses: actions/checkout@v4
        with:
          repository: ${{ vars.SAMPLES_REPOSITORY }}
          token: ${{ secrets.SAMPLES_TOKEN }}
          path: .samples
          persist-credentials: false
      - run: |
          git config --global --add safe.directory '*'
          if [ -d .samples ]; then mv .samples /samples; export DPPKIT_SAMPLES=/samples; else export DPPKIT_SAMPLES=none; fi
          bash .ci/run
