package dev.mathconst.generator.spec;

import dev.mathconst.generator.language.evaluation.Catalogue;
import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.MathException;
import java.util.List;
import java.util.Locale;

/** Reads the one-line form of a constant: {@code [type] NAME = formula}, or a catalogue constant's name alone. */
final class Declarations {
    private Declarations() {}

    static Node.Member read(Text declaration) {
        Text line = declaration.stripped();
        String text = line.value();
        int equals = text.indexOf('=');
        int bracket = text.indexOf('(');
        if (equals < 0 || (bracket >= 0 && bracket < equals)) {
            return new Node.Member(ownName(line), new Node.Scalar(line));
        }
        Text left = line.slice(0, equals).stripped();
        Text formula = line.slice(equals + 1, text.length()).stripped();
        int space = Text.plainSpaces(left.value()).replace('\t', ' ').lastIndexOf(' ');
        if (space < 0) {
            return new Node.Member(left, new Node.Scalar(formula));
        }
        Text name = left.slice(space + 1, left.length());
        List<Node.Member> members = List.of(
                Node.Member.of("value", formula),
                Node.Member.of("type", left.slice(0, space).stripped()));
        return new Node.Member(name, new Node.Group(name, members));
    }

    /** {@code PI} for {@code pi}, {@code π} or {@code Math.PI}; any other formula is left for the builder to refuse. */
    private static Text ownName(Text formula) {
        try {
            if (Parser.parse(formula.value(), "") instanceof Expr.Name word) {
                String name = Catalogue.find(word.name())
                        .map(Catalogue.Constant::name)
                        .orElse(word.name());
                return Text.of(name.toUpperCase(Locale.ROOT), formula.origin());
            }
            return formula;
        } catch (MathException | LimitException e) {
            return formula;
        }
    }
}
