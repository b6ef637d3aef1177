name: Set up the toolchain
description: Node, stable Rust, and the compiled wasm tools of an earlier run
runs:
  using: composite
  steps:
    - uses: actions/setup-node@v7
      with:
        node-version: 24
    - run: rustup toolchain install stable --profile minimal && rustup default stable
      shell: bash
    - uses: actions/cache@v6
      with:
        path: ~/.cache/hypermap-explorer/tools
        key: tools-${{ runner.os }}-${{ runner.arch }}-${{ hashFiles('scripts/tools/*') }}
