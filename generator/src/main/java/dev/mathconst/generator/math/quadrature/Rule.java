package dev.mathconst.generator.math.quadrature;

import dev.mathconst.generator.math.number.Real;
import java.util.List;

/** A quadrature rule: rising nodes and their weights. */
public record Rule(List<Real> nodes, List<Real> weights) {}
