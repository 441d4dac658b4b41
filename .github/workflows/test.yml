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
        os: [ubuntu-latest, macos-latest, windows-latest]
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
