package dev.mathconst.generator.language.expression;

import dev.mathconst.generator.math.number.Place;
import dev.mathconst.generator.math.number.Rational;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed expression. */
public sealed interface Expr {
    Place place();

    /** The expressions directly inside this one. */
    default List<Expr> parts() {
        List<Expr> parts = new ArrayList<>();
        if (this instanceof Negation negation) {
            parts.add(negation.operand);
        } else if (this instanceof Chain chain) {
            parts.add(chain.first);
            chain.links.forEach(link -> parts.add(link.operand));
        } else if (this instanceof Invocation call) {
            call.arguments.forEach(argument -> parts.add(argument.value));
        } else if (this instanceof Index index) {
            parts.add(index.table);
            for (Subscript subscript : index.subscripts) {
                addGiven(parts, subscript.start, subscript.stop, subscript.step);
            }
        } else if (this instanceof Comparison comparison) {
            parts.addAll(comparison.operands);
        } else if (this instanceof Logical logical) {
            parts.addAll(logical.operands);
        } else if (this instanceof Not not) {
            parts.add(not.operand);
        } else if (this instanceof Conditional conditional) {
            parts.addAll(List.of(conditional.condition, conditional.then, conditional.otherwise));
        } else if (this instanceof Listing listing) {
            parts.addAll(listing.items);
        } else if (this instanceof Comprehension comprehension) {
            parts.add(comprehension.body);
            for (Clause clause : comprehension.clauses) {
                addGiven(parts, clause.first, clause.last, clause.filter);
            }
        }
        return parts;
    }

    private static void addGiven(List<Expr> parts, @Nullable Expr... optional) {
        for (Expr part : optional) {
            if (part != null) {
                parts.add(part);
            }
        }
    }

    /** An exact literal. */
    record Literal(Place place, Rational value) implements Expr {}

    /** A quoted option. */
    record Quoted(Place place, String text) implements Expr {}

    /** A variable, an entry or a constant; {@code library} when written as {@code Math.PI}, which no entry shadows. */
    record Name(Place place, String name, boolean library) implements Expr {}

    record Negation(Place place, Expr operand) implements Expr {}

    /** Operators applied from left to right. A list, so that a long sum is not a deep tree. */
    record Chain(Place place, Expr first, List<Link> links) implements Expr {}

    /** An operator and its right operand; {@code likeXor} for a {@code ^} that is written as programs write theirs. */
    record Link(Operator operator, Expr operand, boolean likeXor) {
        Link(Operator operator, Expr operand) {
            this(operator, operand, false);
        }
    }

    /** A call; also {@code n!}, {@code √x} and the bit operators. */
    record Invocation(Place place, Name function, List<Argument> arguments) implements Expr {}

    record Argument(@Nullable Name name, Expr value) {}

    /** {@code a < b <= c}, which holds if each neighbouring pair does. */
    record Comparison(Place place, List<Expr> operands, List<Relation> relations) implements Expr {}

    /** Operands joined by {@code and}, or else by {@code or}. */
    record Logical(Place place, boolean conjunction, List<Expr> operands) implements Expr {}

    record Not(Place place, Expr operand) implements Expr {}

    record Conditional(Place place, Expr condition, Expr then, Expr otherwise) implements Expr {}

    /** {@code table[a, b]}, with a subscript for each level of the table. */
    record Index(Place place, Expr table, List<Subscript> subscripts) implements Expr {}

    /** The slice {@code start:stop:step}, any part of which may be left out, or else the index {@code start}. */
    record Subscript(
            Place place,
            boolean slice,
            @Nullable Expr start,
            @Nullable Expr stop,
            @Nullable Expr step) {}

    record Listing(Place place, List<Expr> items) implements Expr {}

    /** {@code [body for ...]}; several clauses give one flat table, the last clause running fastest. */
    record Comprehension(Place place, Expr body, List<Clause> clauses) implements Expr {}

    /** {@code for variable in first..last if filter}, or over the items of the table {@code first} when there is no last. */
    record Clause(
            String variable,
            Expr first,
            @Nullable Expr last,
            @Nullable Expr filter) {}

    enum Operator {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        FLOOR_DIVIDE,
        REMAINDER,
        POWER
    }
}
