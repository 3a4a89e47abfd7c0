package dev.mathconst.generator.math.quadrature;

import dev.mathconst.generator.math.linear.Convolution;
import dev.mathconst.generator.math.number.Real;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A quadrature rule: rising nodes and their weights.
 *
 * @param mass the integral of the weight function, which is the sum of the weights
 */
public record Rule(List<Real> nodes, List<Real> weights, Real mass) {
    /** The rule after a rising change of variable, which multiplies every weight by {@code factor}. */
    public Rule mapped(UnaryOperator<Real> node, Real factor) {
        return new Rule(nodes.stream().map(node).toList(), Convolution.scale(weights, factor), mass.multiply(factor));
    }
}
