name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    name: ${{ matrix.stage }} on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        stage: [unit, install, host]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    env:
      # The host stage downloads this desktop VS Code, and so needs no browser.
      WILDE_DESKTOP: stable
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          # The oldest that package.json allows.
          node-version: 20
          cache: npm
      # `npm test` installs the dependencies and builds. On Linux, VS Code needs a display.
      - run: ${{ runner.os == 'Linux' && 'xvfb-run --auto-servernum' || '' }} npm test -- ${{ matrix.stage }}
        # PowerShell would swallow the `--`.
        shell: bash
