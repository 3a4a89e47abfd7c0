package dev.mathconst.generator.codegen.source;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The head of a method: what it returns, its name and its parameters. */
public record Head(TypeName returns, String name, List<ParameterSpec> parameters) {
    public static Head of(TypeName returns, String name) {
        return new Head(returns, name, List.of());
    }

    /** This head with more parameters, all of one type. */
    public Head with(TypeName type, String... names) {
        List<ParameterSpec> more = new ArrayList<>(parameters);
        for (String parameter : names) {
            more.add(ParameterSpec.builder(type, parameter).build());
        }
        return new Head(returns, name, more);
    }

    /** The same with the parameters {@code in}, {@code inOffset}, {@code out}, {@code outOffset} and {@code length}. */
    public Head withRanges(TypeName array) {
        return with(array, "in")
                .with(TypeName.INT, "inOffset")
                .with(array, "out")
                .with(TypeName.INT, "outOffset", "length");
    }

    /** A call that passes variables of the parameters' names. */
    public CodeBlock call() {
        return CodeBlock.of(
                "$L($L)",
                name,
                String.join(", ", parameters.stream().map(ParameterSpec::name).toList()));
    }

    public MethodSpec.Builder method(Code body, Modifier... modifiers) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(modifiers)
                .returns(returns)
                .addParameters(parameters)
                .addCode(body.build());
    }
}
