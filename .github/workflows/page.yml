name: Page
on:
  workflow_run:
    workflows: [CI]
    types: [completed]
    branches: [main]
permissions:
  contents: read
  pages: write
  id-token: write
concurrency: pages
jobs:
  publish:
    if: github.event.workflow_run.conclusion == 'success' && github.event.workflow_run.event == 'push'
    runs-on: ubuntu-latest
    environment: github-pages
    steps:
      - uses: actions/checkout@v4
        with:
          ref: ${{ github.event.workflow_run.head_sha }}
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      # It installs and builds whatever the command needs, and that includes the page.
      - run: npm start -- --version
      - uses: actions/upload-pages-artifact@v3
        with:
          path: apps/spectrometer/dist
      - uses: actions/deploy-pages@v4
