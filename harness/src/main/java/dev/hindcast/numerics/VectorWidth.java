package dev.hindcast.numerics;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vectors that all code on the Vector API uses. That code is in classes named {@code Vector...}, which are compiled
 * apart. It uses no fused multiply-add, which is emulated very slowly where the processor lacks it and would round
 * differently from the scalar code. No vector crosses a method of ours: one that the JIT chose not to inline would put it
 * on the heap.
 */
public final class VectorWidth {
    public static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > Kernels.BLOCK
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    public static final int LANES = SPECIES.length();

    private VectorWidth() {}
}
