package dev.mathconst.generator.codegen.bulk;

import dev.mathconst.generator.codegen.layout.ClassLayout;

/** A way to write the bulk methods of a function. Whatever it writes gives the bits of the scalar method. */
public interface BackEnd {
    void emit(Emission function, ClassLayout layout);
}
