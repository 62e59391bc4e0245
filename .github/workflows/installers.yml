name: Installers

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-latest
            app: /opt/Fanno/fanno-app
            launcher: xvfb-run --auto-servernum
          - os: macos-latest
            app: release/installers/mac-arm64/Fanno.app/Contents/MacOS/Fanno
            launcher: ''
          - os: windows-latest
            app: release/installers/win-unpacked/Fanno.exe
            launcher: ''
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - run: npm run dist
        env:
          FANNO_HOMEPAGE: ${{ github.server_url }}/${{ github.repository }}
      - name: Install the Debian package, and run its command
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y ./release/installers/*.deb
          fanno run example:naca0012-transonic --project "$RUNNER_TEMP/check.fanno"
      - name: Test the packaged application
        run: ${{ matrix.launcher }} npx playwright test electron
        env:
          FANNO_APP: ${{ matrix.app }}
      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ runner.os }}
          path: |
            release/installers/*.AppImage
            release/installers/*.deb
            release/installers/*.dmg
            release/installers/*.exe
          if-no-files-found: error
