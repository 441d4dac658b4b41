name: test
on: [push, pull_request]
permissions:
  contents: read
jobs:
  verify:
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest]
        java: [17, 25]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - run: mvn verify --batch-mode --no-transfer-progress
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: changed-images-${{ matrix.os }}-${{ matrix.java }}
          path: target/jaggy
          if-no-files-found: ignore

  # The zip as a user of Windows gets it: its launcher, and every golden image.
  windows:
    runs-on: windows-latest
    defaults:
      run:
        shell: cmd
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: mvn verify --batch-mode --no-transfer-progress -Dtest=GoldenImagesTest -Dit.test=WindowsLauncherIT
