name: Desktop

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  desktop:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, packed: dist/linux-unpacked/arpiter }
          - { os: windows-latest, packed: dist/win-unpacked/Arpiter.exe }
          - { os: macos-latest, packed: dist/mac-arm64/Arpiter.app/Contents/MacOS/Arpiter }
          # Built on its own processor, for which npm installs the native libraries.
          - { os: macos-15-intel, packed: dist/mac/Arpiter.app/Contents/MacOS/Arpiter }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - name: Keep line endings as committed
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      # Without the binary the Electron tests would be skipped, so this step must succeed.
      - run: npx --no install-electron

      - name: Start a desktop
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq xvfb openbox xdotool x11-utils
          # Ubuntu keeps from unpackaged programs the namespaces that Chromium's sandbox needs.
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          export DISPLAY=:99
          echo "DISPLAY=$DISPLAY" >>"$GITHUB_ENV"
          Xvfb "$DISPLAY" -screen 0 1920x1200x24 -nolisten tcp -noreset >/dev/null 2>&1 &
          timeout 60 bash -c 'until xdpyinfo >/dev/null 2>&1; do sleep 0.2; done'
          openbox >/dev/null 2>&1 &

      - name: Test on Electron
        run: npx playwright test --project electron

      - name: Make the installers
        id: installers
        if: ${{ !cancelled() }}
        run: npm run dist
        env:
          ARPITER_HOMEPAGE: ${{ github.server_url }}/${{ github.repository }}
      - name: Start the packed app
        if: ${{ !cancelled() && steps.installers.outcome == 'success' }}
        run: npm run test:packed
        env:
          ARPITER_PACKED: ${{ matrix.packed }}
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() && steps.installers.outcome == 'success' }}
        with:
          name: arpiter-${{ runner.os }}-${{ runner.arch }}
          if-no-files-found: error
          path: |
            dist/*.dmg
            dist/*.exe
            dist/*.AppImage
            dist/*.deb
