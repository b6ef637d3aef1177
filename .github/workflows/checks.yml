name: Checks

on:
  pull_request:
  workflow_call:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # .ci/run takes Rust, the browsers and the other programs from Debian.
    container:
      image: node:24-bookworm
      options: --init --shm-size=2g
    env:
      # The container runs as root, and Firefox refuses to start as root in the runner's own home.
      HOME: /root
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
      - run: .ci/run
      - name: Keep the site and the package that were tested
        run: |
          mkdir built
          npm pack --pack-destination built
          cp -r www/dist built/site
      - uses: actions/upload-artifact@v7
        with:
          name: built
          path: built
