package dev.mathconst.generator;

import dev.mathconst.generator.pipeline.Product;
import dev.mathconst.generator.spec.Diagnostic;
import java.util.List;
import java.util.Optional;

/** The class generated from one spec, or the errors that stand in its way. */
public final class Generation {
    private final Product product;

    Generation(Product product) {
        this.product = product;
    }

    /** Whether there is a source; there may still be warnings. */
    public boolean succeeded() {
        return product.source() != null;
    }

    /** The text of the Java file; empty after an error. */
    public Optional<String> source() {
        return Optional.ofNullable(product.source());
    }

    /** Errors and warnings, in the order of the spec. */
    public List<Diagnostic> diagnostics() {
        return product.diagnostics();
    }

    /** The class's package; empty for the default one. */
    public String packageName() {
        return product.spec().packageName();
    }

    /** The class's simple name. */
    public String className() {
        return product.spec().className().value();
    }

    /** The class's name with its package. */
    public String qualifiedName() {
        return product.spec().qualifiedName();
    }

    Product product() {
        return product;
    }
}
