/** The engine of mathconst. It exports its API, and the package of the diagnostics and key tree that the API uses. */
module dev.mathconst.generator {
    requires com.palantir.javapoet;
    requires java.compiler;
    requires org.apfloat;
    requires org.tomlj;

    exports dev.mathconst.generator;
    exports dev.mathconst.generator.spec;
}
