package dev.mathconst.generator.driver.report;

import dev.mathconst.generator.codegen.model.Approximation;
import dev.mathconst.generator.codegen.model.Constant;
import dev.mathconst.generator.codegen.model.Filter;
import dev.mathconst.generator.codegen.model.IntegerConstant;
import dev.mathconst.generator.codegen.model.MachineMethod;
import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.codegen.model.Polynomial;
import dev.mathconst.generator.codegen.model.Power;
import dev.mathconst.generator.codegen.source.Literals;
import dev.mathconst.generator.driver.verification.Claim;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.spec.ConstantEntry;
import dev.mathconst.generator.spec.Spec;
import dev.mathconst.generator.spec.SpecEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The part of the report on one member of a class. */
public final class Section {
    private Section() {}

    /** Computes the curves, and the digits of a constant that was generated without them. */
    public static String of(Spec spec, SpecEntry entry, Member member) {
        if (member instanceof Constant constant) {
            return article(member, Html.code(constant.formula()), constant(spec, (ConstantEntry) entry, constant));
        }
        if (member instanceof IntegerConstant integer) {
            return article(
                    member, Html.code(integer.formula()), plots(integer.value()) + IntegerTable.html(spec, integer));
        }
        if (member instanceof Filter filter) {
            return article(member, Html.code(filter.formula()), FilterPlots.html(filter));
        }
        List<Claim> claims = Claim.of(spec, entry, member);
        if (member instanceof Approximation given) {
            String weight = given.weight().isEmpty() ? "" : ", with the weight " + Html.code(given.weight());
            return article(
                    member,
                    Html.code(given.function()) + " from " + Html.code(given.from()) + " to " + Html.code(given.to())
                            + weight,
                    ErrorCurves.html(claims.get(0), given.real()));
        }
        if (member instanceof MachineMethod method) {
            return article(member, Html.code(method.formula()), BinadeErrors.html(claims.get(0)));
        }
        if (member instanceof Polynomial polynomial) {
            String below = polynomial.denominator().isEmpty() ? "" : " over " + Html.code(polynomial.denominator());
            String curves = claims.stream()
                    .filter(claim -> claim.accuracy() != null)
                    .map(claim -> ErrorCurves.html(claim, List.of()))
                    .collect(Collectors.joining());
            return article(
                    member,
                    Html.code(polynomial.coefficients()) + below,
                    curves.isEmpty() ? Html.paragraph("No error bound is stated.") : curves);
        }
        Power power = (Power) member;
        List<String> facts = new ArrayList<>();
        for (Claim claim : claims) {
            facts.addAll(List.of(
                    claim.type().keyword(), "at most " + Literals.roundedUp(power.ulps(claim.type())) + " ulp"));
        }
        return article(member, Html.code("x^(" + power.exponent() + ")"), Html.facts(facts));
    }

    private static String article(Member member, String formula, String body) {
        return Html.element(
                        "article",
                        Html.element("h3", Html.text(member.name()) + " " + Html.element("span", formula)) + "\n"
                                + Html.description(member.doc())
                                + Html.paragraph(
                                        member.proven()
                                                ? ""
                                                : "This rests on an estimate or on samples, and is not proven.")
                                + body)
                + "\n";
    }

    private static String constant(Spec spec, ConstantEntry entry, Constant constant) {
        List<FloatType> types = Stream.of(FloatType.DOUBLE, FloatType.FLOAT)
                .filter(type -> constant.has(type == FloatType.FLOAT ? Precision.FLOAT : Precision.DOUBLE))
                .toList();
        Rounded value = constant.value();
        if (!constant.precisions().contains(Precision.BIG) || entry.digits() < NumberTable.LEAST_DIGITS) {
            int digits = value instanceof Rounded.Listing
                    ? NumberTable.LEAST_DIGITS
                    : Math.max(NumberTable.LEAST_DIGITS, entry.digits());
            Request request = Request.of(digits, Precision.DOUBLE, Precision.FLOAT, Precision.BIG);
            value = spec.scope().decide(entry.value().tree(), request).value();
        }
        return plots(value) + NumberTable.html(constant.name(), value, types);
    }

    private static String plots(Rounded value) {
        if (!(value instanceof Rounded.Listing table)) {
            return "";
        }
        return switch (table.role()) {
            case SCALING_FILTER -> Html.element("div", "charts", ScalingFunction.html(doubles(table)));
            case TAPS -> FilterPlots.html(List.of(FilterPlots.Stage.taps(doubles(table))));
            case SECTIONS ->
                FilterPlots.html(table.items().stream()
                        .map(row -> FilterPlots.Stage.section(doubles(row)))
                        .toList());
            case TRANSFER_FUNCTION ->
                FilterPlots.html(List.of(new FilterPlots.Stage(
                        doubles(table.items().get(0)), doubles(table.items().get(1)))));
            // A biorthogonal pair is a plain table of two scaling filters.
            case PLAIN, SECTION, NUMERATOR, DENOMINATOR ->
                table.items().size() <= 2
                        ? table.items().stream().map(Section::plots).collect(Collectors.joining())
                        : "";
        };
    }

    private static double[] doubles(Rounded row) {
        return ((Rounded.Listing) row)
                .items().stream()
                        .map(Rounded.Scalar.class::cast)
                        .mapToDouble(item -> item.decimal() != null && Double.isNaN(item.nearestDouble())
                                ? item.decimal().doubleValue()
                                : item.nearestDouble())
                        .toArray();
    }
}
