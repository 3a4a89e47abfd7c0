package dev.mathconst.generator.driver.files;

import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.spec.Diagnostic;
import dev.mathconst.generator.spec.Spec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds specs whose classes cannot stand in one folder of sources. */
public final class ClassClashes {
    private ClassClashes() {}

    /** Names that differ in letter case alone clash too: on Windows and macOS they are one file. */
    public static List<Diagnostic> among(List<Spec> specs) {
        List<Diagnostic> errors = new ArrayList<>();
        Map<String, Spec> byFile = new HashMap<>();
        for (Spec spec : specs) {
            String name = spec.qualifiedName();
            Spec other = spec.isNamed() ? byFile.putIfAbsent(name.toLowerCase(Locale.ROOT), spec) : null;
            if (other != null) {
                String clash = other.qualifiedName().equals(name)
                        ? "two specs generate the class " + name + ": this one and "
                        : "the class " + name + " differs only in letter case from " + other.qualifiedName() + " of ";
                errors.add(Diagnostic.error(clash + other.className().origin().label(), spec.className()));
            }
        }
        for (Spec spec : specs) {
            String companion = ClassLayout.companionName(spec.qualifiedName());
            Spec other = spec.vector() ? byFile.get(companion.toLowerCase(Locale.ROOT)) : null;
            if (other != null) {
                errors.add(Diagnostic.error(
                        "this class would share its file with " + companion + ", the vector companion of "
                                + spec.className().origin().label(),
                        other.className()));
            }
        }
        for (Spec spec : specs) {
            for (String name = spec.packageName();
                    name.contains(".");
                    name = name.substring(0, name.lastIndexOf('.'))) {
                Spec other = byFile.get(name.toLowerCase(Locale.ROOT));
                if (other != null && other.qualifiedName().equals(name)) {
                    errors.add(Diagnostic.error(
                            name + " is both this class and a package of "
                                    + spec.className().origin().label(),
                            other.className()));
                }
            }
        }
        return errors;
    }
}
