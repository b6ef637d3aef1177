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
        include:
          # A program needs the glibc that it was linked with, or a later one. This image has 2.28.
          - os: ubuntu-latest
            container: quay.io/pypa/manylinux_2_28_x86_64
          - os: macos-latest
          # Otherwise the program would need the Visual C++ runtime to be installed.
          - os: windows-latest
            rustflags: -Ctarget-feature=+crt-static
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - name: Install rustup in the container
        if: matrix.container
        run: |
          curl --proto '=https' --tlsv1.2 -sSf https://sh.rustup.rs | sh -s -- -y --default-toolchain none
          echo "$HOME/.cargo/bin" >> "$GITHUB_PATH"
      - run: rustup toolchain install stable --profile minimal && rustup default stable
      - run: cargo install --locked --path crates/hypermaps-cli --root installed
        env:
          RUSTFLAGS: ${{ matrix.rustflags }}
      - run: installed/bin/hypermaps count --darts 6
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
