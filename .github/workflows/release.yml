name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  checks:
    uses: ./.github/workflows/checks.yml

  command:
    strategy:
      matrix:
        # A program that is linked on an older Linux runs on the newer ones too.
        os: [ubuntu-22.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - run: rustup toolchain install stable --profile minimal && rustup default stable
      - run: cargo install --locked --path crates/hypermaps-cli --root installed
      - run: |
          cp LICENSE-* installed/bin
          tar -czf "hypermaps-$RUNNER_OS-$RUNNER_ARCH.tar.gz" -C installed/bin .
      - uses: actions/upload-artifact@v7
        with:
          name: command-${{ matrix.os }}
          path: hypermaps-*.tar.gz

  publish:
    needs: [checks, command]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          merge-multiple: true
      - run: zip -qr hypermap-explorer-site.zip site
      - run: gh release create "$GITHUB_REF_NAME" --generate-notes ./*.zip ./*.tgz ./*.tar.gz
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
