package dev.mathconst.gradle;

import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.file.Directory;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.RegularFile;
import org.gradle.api.file.SourceDirectorySet;
import org.gradle.api.plugins.JavaBasePlugin;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskProvider;

/**
 * The plugin {@code dev.mathconst}. Each source set gets a folder of specs, such as {@code src/main/mathconst}, a task
 * that generates their classes before it is compiled, and a task that verifies them.
 */
public final class MathconstPlugin implements Plugin<Project> {
    private static final String NAME = "mathconst";

    /** Called by Gradle. */
    public MathconstPlugin() {}

    @Override
    public void apply(Project project) {
        project.getPluginManager().apply(JavaBasePlugin.class);
        MathconstExtension settings = project.getExtensions().create(NAME, MathconstExtension.class);
        settings.getReport().convention(true);

        Directory root = project.getLayout().getProjectDirectory();
        // These hold for a build script's own tasks too.
        DirectoryProperty build = project.getLayout().getBuildDirectory();
        project.getTasks().withType(SpecTask.class).configureEach(task -> {
            task.getTimeBudget().convention(settings.getTimeBudget());
            task.getCache()
                    .convention(settings.getCache()
                            .map(place -> place.isBlank() || place.equalsIgnoreCase("off")
                                    ? place
                                    : root.dir(place).getAsFile().getPath()));
        });
        project.getTasks().withType(GenerateMathconst.class).configureEach(task -> {
            task.getOutputDirectory().convention(build.dir("generated/sources/mathconst/" + task.getName()));
            task.getStamps().convention(build.file("tmp/" + task.getName() + "/stamps.tsv"));
        });

        project.getExtensions()
                .getByType(SourceSetContainer.class)
                .all(sourceSet -> addTasks(project, sourceSet, settings));
    }

    private static void addTasks(Project project, SourceSet sourceSet, MathconstExtension settings) {
        String name = sourceSet.getName();
        SourceDirectorySet specs = project.getObjects().sourceDirectorySet(NAME, name + " mathconst specs");
        specs.srcDir("src/" + name + "/" + NAME);
        sourceSet.getExtensions().add(SourceDirectorySet.class, NAME, specs);

        DirectoryProperty build = project.getLayout().getBuildDirectory();
        Provider<RegularFile> report = settings.getReport()
                .filter(Boolean::booleanValue)
                .flatMap(wanted -> build.file("reports/mathconst/" + name + ".html"));
        TaskProvider<GenerateMathconst> generate = project.getTasks()
                .register(sourceSet.getTaskName("generate", NAME), GenerateMathconst.class, task -> {
                    task.setGroup("build");
                    task.setDescription("Generates Java from the " + name + " mathconst specs.");
                    task.getSpecs().from(specs);
                    task.getOutputDirectory().convention(build.dir("generated/sources/mathconst/java/" + name));
                    task.getReport().convention(report);
                });
        Provider<Directory> generated = generate.flatMap(GenerateMathconst::getOutputDirectory);
        sourceSet.getJava().srcDir(generated);

        project.getTasks().register(sourceSet.getTaskName("verify", NAME), VerifyMathconst.class, task -> {
            task.setGroup("verification");
            task.setDescription("Measures the code of the " + name + " mathconst specs against its stated bounds.");
            task.dependsOn(generate);
            task.getSpecs().from(generate.map(SpecTask::getSpecs));
            task.getGeneratedDirectory().convention(generated);
        });
    }
}
