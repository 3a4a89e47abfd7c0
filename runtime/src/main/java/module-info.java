/** The annotations of mathconst, and its prebuilt constants, tables and evaluators. */
module dev.mathconst {
    exports dev.mathconst;
}
