package dev.mathconst.gradle;

import org.gradle.api.provider.Property;

/** The block {@code mathconst} of a build script: settings for the tasks of every source set. */
public interface MathconstExtension {
    /** The time that each entry may take, such as {@code "30s"}, whatever its spec says. */
    Property<String> getTimeBudget();

    /** The folder in which costly entries are kept between builds, or {@code "off"}. By default it is the user's cache. */
    Property<String> getCache();

    /** Whether each source set gets an HTML report in {@code build/reports/mathconst}; by default it does. */
    Property<Boolean> getReport();
}
