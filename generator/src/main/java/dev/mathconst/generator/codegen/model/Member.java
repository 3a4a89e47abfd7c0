package dev.mathconst.generator.codegen.model;

/** One computed entry of a spec. */
public interface Member {
    /** The entry's name, a Java identifier. */
    String name();

    /** False if any of its numbers or bounds rests on an estimate or on samples. */
    boolean proven();

    /** The user's description, as plain text; empty if there is none. */
    String doc();
}
