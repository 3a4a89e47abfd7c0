package dev.mathconst.generator.language.expression;

import dev.mathconst.generator.math.number.MathException;
import java.util.Map;
import java.util.Set;

/** Reads the names of Java's, C's and Python's libraries as the catalogue's: {@code Math.PI}, {@code M_PI}, {@code np.pi}. */
public final class LibraryNames {
    private static final Set<String> QUALIFIERS = Set.of(
            "Math",
            "StrictMath",
            "java.lang.Math",
            "math",
            "cmath",
            "np",
            "numpy",
            "mp",
            "mpmath",
            "scipy",
            "signal",
            "scipy.signal",
            "special",
            "scipy.special",
            "windows",
            "signal.windows",
            "scipy.signal.windows");

    /** Functions that mean something else under one of those qualifiers, with the reason. */
    private static final Map<String, String> FALSE_FRIENDS = Map.of(
            "Math.round", "it rounds ties up and round(x) rounds them to even; write floor(x + 1/2)",
            "StrictMath.round", "it rounds ties up and round(x) rounds them to even; write floor(x + 1/2)",
            "np.sinc", "it is sin(pi*x)/(pi*x); write sinc(pi*x)",
            "numpy.sinc", "it is sin(pi*x)/(pi*x); write sinc(pi*x)",
            "special.sinc", "it is sin(pi*x)/(pi*x); write sinc(pi*x)",
            "scipy.special.sinc", "it is sin(pi*x)/(pi*x); write sinc(pi*x)");

    private static final Map<String, String> CONSTANTS = Map.ofEntries(
            Map.entry("M_PI", "pi"),
            Map.entry("M_PI_2", "half_pi"),
            Map.entry("M_PI_4", "quarter_pi"),
            Map.entry("M_1_PI", "one_div_pi"),
            Map.entry("M_2_PI", "two_div_pi"),
            Map.entry("M_2_SQRTPI", "two_div_root_pi"),
            Map.entry("M_E", "e"),
            Map.entry("M_LOG2E", "log2_e"),
            Map.entry("M_LOG10E", "log10_e"),
            Map.entry("M_LN2", "ln_two"),
            Map.entry("M_LN10", "ln_ten"),
            Map.entry("M_SQRT2", "root_two"),
            Map.entry("M_SQRT1_2", "half_root_two"),
            Map.entry("euler_gamma", "euler"));

    private LibraryNames() {}

    /** The catalogue's name for a library's constant; any other name as it is. */
    public static String constant(String name) {
        return CONSTANTS.getOrDefault(name, name);
    }

    static Expr.Name read(Token token) {
        String text = token.text();
        int dot = text.lastIndexOf('.');
        if (dot >= 0 && !QUALIFIERS.contains(text.substring(0, dot))) {
            throw new MathException("unknown qualifier '" + text.substring(0, dot) + "'; write the name alone, "
                            + text.substring(dot + 1))
                    .at(token.place());
        }
        String difference = FALSE_FRIENDS.get(text);
        if (difference != null) {
            throw new MathException(text + " is not the function of that name here: " + difference).at(token.place());
        }
        return new Expr.Name(token.place(), text.substring(dot + 1), dot >= 0);
    }
}
