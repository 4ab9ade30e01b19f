name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6

      # Most checks run on Node 20, which is the floor, and the exhaustive tests on Node 24.
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Remember where Node 24 is
        run: echo "NODE_24=$(command -v node)" >> "$GITHUB_ENV"
      - uses: actions/setup-node@v6
        with:
          node-version: 20

      # Node 20 comes with npm 10, and the project is tested with npm 11.
      - run: npm install --global npm@11

      - run: .ci/run
        env:
          # The runner's image has Chrome, and its user may not call apt without sudo.
          CHROMIUM: /usr/bin/google-chrome
