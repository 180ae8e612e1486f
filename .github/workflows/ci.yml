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
    timeout-minutes: 60
    # Debian and root, as .ci/run expects. The network namespaces of the discovery tests need the privileges.
    container:
      image: node:20-bookworm
      options: --privileged
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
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

  # What depends on the operating system: the build, files and locks, and the command line's main job.
  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm test -- packages/store packages/mqtt packages/listmode apps/cli/src/files apps/cli/src/commands/{listmode,acquire/resume}
      - run: |
          npm start -- acquire -d sim: --time 1 -o a.mca
          npm start -- convert a.mca a.n42
          npm start -- listmode record -d "sim:?rate=100" --time 1 -o a.dppl
          npm start -- listmode export a.dppl a.parquet
