package dev.jaggy.golden;

/** What a run may change among the expected images. */
public enum Mode {
  CHECK,
  UPDATE,
  UPDATE_AND_PRUNE
}
