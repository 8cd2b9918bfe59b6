package org.definelsp.dataset;

/** Mixes numbers into hashes. */
final class Hashes {
  private static final long ODD = 0x9e3779b97f4a7c15L;

  private Hashes() {}

  static long mix(long hash, long word) {
    long mixed = (hash + word + 1) * ODD;
    return mixed ^ (mixed >>> 32);
  }

  /** With low bits that depend on all the bits. */
  static int spread(long hash) {
    return (int) ((hash * ODD) >>> 32);
  }
}
