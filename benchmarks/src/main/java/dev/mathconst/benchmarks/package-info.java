/**
 * Times the emitted code (the {@code Benchmark} classes, under JMH) and the generator, each beside its peers, and prints
 * the ratios (the {@code Rows} classes). May touch the generator, the examples and the peers.
 */
@NullMarked
package dev.mathconst.benchmarks;

import org.jspecify.annotations.NullMarked;
