package dev.mathconst.generator.spec;

/** Hears how the entries of specs are getting on. It is called from several threads at once. */
public interface Progress {
    /** Hears nothing. */
    Progress NONE = new Progress() {};

    /** This many more entries are to be computed. */
    default void planned(int entries) {}

    default void started(String entry) {}

    /** A sweep over the floats, for an entry that has started, has got this far: a share from 0 to 1. */
    default void swept(String entry, double share) {}

    default void finished(String entry) {}
}
