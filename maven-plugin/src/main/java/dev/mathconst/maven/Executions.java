package dev.mathconst.maven;

import dev.mathconst.generator.Build;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.model.BuildBase;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * This plugin's executions in one module. Each must know of the others before they run, or it could not tell their
 * classes from those that have lost their spec.
 *
 * @param userProperties those of the command line
 */
record Executions(MavenProject project, Properties userProperties) {
    private static final String PLUGIN = "dev.mathconst:mathconst-maven-plugin";

    /** Where an execution finds its specs, and puts their classes. */
    record Folders(Path specs, Path out) {}

    /** The builds of all the executions in the effective POM. */
    List<Build> builds() {
        return Stream.of(SourceKind.values())
                .flatMap(kind -> generating(kind).map(execution -> build(execution, kind)))
                .toList();
    }

    /** What an execution of {@code verify} measures: its own folders if it sets them or generates, and else all. */
    List<Folders> verifiedBy(String executionId, Folders own) {
        SourceKind main = SourceKind.MAIN;
        List<PluginExecution> all = generating(main).toList();
        boolean alone = all.isEmpty()
                || all.stream().anyMatch(execution -> executionId.equals(execution.getId()))
                || !own.equals(new Folders(main.defaultSpecs(project), main.defaultOutput(project)));
        return alone
                ? List.of(own)
                : all.stream()
                        .map(execution -> folders(execution, main))
                        .distinct()
                        .toList();
    }

    private Stream<PluginExecution> generating(SourceKind kind) {
        return Stream.ofNullable(project.getPlugin(PLUGIN))
                .flatMap(plugin -> plugin.getExecutions().stream())
                .filter(execution ->
                        execution.getGoals().contains(kind.goal()) && !"none".equals(execution.getPhase()));
    }

    private Folders folders(PluginExecution execution, SourceKind kind) {
        return new Folders(
                path(execution, kind.parameter("specDirectory")).orElse(kind.defaultSpecs(project)),
                path(execution, kind.parameter("outputDirectory")).orElse(kind.defaultOutput(project)));
    }

    private Build build(PluginExecution execution, SourceKind kind) {
        Folders folders = folders(execution, kind);
        Build build = Build.of(List.of(folders.specs()), folders.out());
        return path(execution, kind.parameter("report")).map(build::report).orElse(build);
    }

    /** Maven's own order: the configuration, then the command line, then the POM's properties. */
    private Optional<Path> path(PluginExecution execution, String parameter) {
        String property = "mathconst." + parameter;
        return configured(execution, parameter)
                .or(() -> Optional.ofNullable(userProperties.getProperty(property)))
                .or(() -> Optional.ofNullable(project.getProperties().getProperty(property)))
                .map(name -> project.getBasedir().toPath().resolve(name.replace('\\', '/')));
    }

    /** Whether a parameter of an execution is set for this very module, and not for a parent's modules at large. */
    boolean setsHere(String executionId, String parameter) {
        String property = "mathconst." + parameter;
        if ("pom".equals(project.getPackaging())) {
            return false;
        }
        if (userProperties.containsKey(property)) {
            return project.isExecutionRoot();
        }
        return project.getOriginalModel().getProperties().containsKey(property)
                || ownDeclarations()
                        .flatMap(plugin -> Stream.<ConfigurationContainer>concat(
                                Stream.of(plugin),
                                plugin.getExecutions().stream()
                                        .filter(execution -> executionId.equals(execution.getId()))))
                        .anyMatch(place -> configured(place, parameter).isPresent());
    }

    /** Where the module's own POM and its active profiles declare this plugin. */
    private Stream<Plugin> ownDeclarations() {
        Model own = project.getOriginalModel();
        List<String> active =
                project.getActiveProfiles().stream().map(Profile::getId).toList();
        return Stream.<BuildBase>concat(
                        Stream.of(own.getBuild()),
                        own.getProfiles().stream()
                                .filter(profile -> active.contains(profile.getId()))
                                .map(Profile::getBuild))
                .filter(Objects::nonNull)
                .flatMap(build -> build.getPlugins().stream())
                .filter(plugin -> PLUGIN.equals(plugin.getKey()));
    }

    private static Optional<String> configured(ConfigurationContainer place, String parameter) {
        return place.getConfiguration() instanceof Xpp3Dom configuration
                ? Optional.ofNullable(configuration.getChild(parameter))
                        .map(Xpp3Dom::getValue)
                        .filter(value -> !value.isBlank())
                : Optional.empty();
    }
}
