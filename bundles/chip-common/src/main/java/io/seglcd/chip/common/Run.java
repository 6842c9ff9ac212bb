package io.seglcd.chip.common;

/** Data bytes that follow one pointer in one transaction. */
final class Run {
  final int start;
  final int bytes;

  Run(int start, int bytes) {
    this.start = start;
    this.bytes = bytes;
  }
}
