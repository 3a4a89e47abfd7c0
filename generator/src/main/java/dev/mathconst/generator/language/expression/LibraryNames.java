package dev.mathconst.generator.language.expression;

import dev.mathconst.generator.math.number.MathException;
import java.util.HashMap;
import java.util.Map;

/** Reads the names of Java's, C's and Python's libraries as the catalogue's: {@code Math.PI}, {@code M_PI}, {@code np.pi}. */
public final class LibraryNames {
    /** Each spelling of a module, with the one name by which the tables below know it. */
    private static final Map<String, String> MODULES = modules(
            "Math StrictMath java.lang.Math java.lang.StrictMath FastMath",
            "math cmath",
            "numpy np",
            "mpmath mp mpmath.mp",
            "scipy sp",
            "special scipy.special sp.special sc",
            "signal scipy.signal sp.signal",
            "windows signal.windows scipy.signal.windows sp.signal.windows",
            "linalg np.linalg numpy.linalg scipy.linalg sp.linalg",
            "legendre np.polynomial.legendre numpy.polynomial.legendre",
            "hermite np.polynomial.hermite numpy.polynomial.hermite",
            "laguerre np.polynomial.laguerre numpy.polynomial.laguerre",
            "chebyshev np.polynomial.chebyshev numpy.polynomial.chebyshev");

    /** Functions that have another name here. */
    private static final Map<String, String> RENAMED = Map.of(
            "linalg.solve", "linear_solve",
            "mpmath.lu_solve", "linear_solve");

    /** Functions that mean something else in their module, with the reason. */
    private static final Map<String, String> FALSE_FRIENDS = Map.ofEntries(
            Map.entry("Math.round", "it rounds ties up and round(x) rounds them to even; write floor(x + 1/2)"),
            Map.entry("numpy.sinc", "it is sin(pi*x)/(pi*x); write sinc(pi*x)"),
            Map.entry("special.sinc", "it is sin(pi*x)/(pi*x); write sinc(pi*x)"),
            Map.entry("numpy.roots", "it takes the highest power first; write roots(reverse(c))"),
            Map.entry("scipy.roots", "it takes the highest power first; write roots(reverse(c))"),
            Map.entry("numpy.split", "it cuts an array; write slices such as v[:3]"),
            Map.entry("numpy.float", "it is a double; write double(x)"),
            Map.entry("mpmath.gammainc", "it is an upper integral, and not regularized; write tgamma(a)*gamma_q(a, x)"),
            Map.entry("mpmath.betainc", "it takes two ends, and is not regularized; write beta(a, b)*ibeta(a, b, x)"));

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
        if (dot < 0) {
            return new Expr.Name(token.place(), text, false);
        }
        String name = text.substring(dot + 1);
        String module = MODULES.get(text.substring(0, dot));
        if (module == null) {
            throw new MathException(
                            "unknown qualifier '" + text.substring(0, dot)
                                    + "'; its functions may differ from those of the same name here, which `mathconst list` shows")
                    .at(token.place());
        }
        String qualified = String.join(".", module, name);
        String difference = FALSE_FRIENDS.get(qualified);
        if (difference != null) {
            throw new MathException(text + " is not the function of that name here: " + difference).at(token.place());
        }
        return new Expr.Name(token.place(), RENAMED.getOrDefault(qualified, name), true);
    }

    private static Map<String, String> modules(String... spellingsOfEach) {
        Map<String, String> modules = new HashMap<>();
        for (String spellings : spellingsOfEach) {
            String[] names = spellings.split(" ", -1);
            for (String name : names) {
                modules.put(name, names[0]);
            }
        }
        return modules;
    }
}
