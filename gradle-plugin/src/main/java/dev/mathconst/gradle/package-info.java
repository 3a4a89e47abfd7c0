/** The Gradle plugin. Its tasks hand their properties to the generator's exported API, and report to Gradle. */
@NullMarked
package dev.mathconst.gradle;

import org.jspecify.annotations.NullMarked;
