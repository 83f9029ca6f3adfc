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
    # .ci/run installs Chromium and LibreOffice from Debian. The image has the oldest Node that we support.
    container: node:20-bookworm
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - name: Let git trust the checkout, which another user owns
        run: git config --global --add safe.directory "*"
      - run: .ci/run
