package dev.mathconst.generator.codegen.model;

import java.util.List;

/**
 * One generated class.
 *
 * @param packageName empty for the default package
 * @param origin what the class was generated from, for its header: a file's name without its folder, or a class's name
 * @param doc the user's description, as plain text; empty if there is none
 * @param digits the significant digits of the numbers in {@code Big}
 * @param vector whether it has a companion class on the Vector API
 */
public record ClassModel(
        String packageName,
        String className,
        boolean isPublic,
        String origin,
        String doc,
        int digits,
        boolean vector,
        List<Member> members) {
    public ClassModel {
        members = List.copyOf(members);
    }

    /** A class without a companion. */
    public ClassModel(
            String packageName,
            String className,
            boolean isPublic,
            String origin,
            String doc,
            int digits,
            List<Member> members) {
        this(packageName, className, isPublic, origin, doc, digits, false, members);
    }
}
