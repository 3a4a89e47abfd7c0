package dev.mathconst.integration;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.gradle.api.internal.StartParameterInternal;
import org.gradle.api.internal.file.FileCollectionFactory;
import org.gradle.api.logging.configuration.ConsoleOutput;
import org.gradle.cli.CommandLineParser;
import org.gradle.initialization.DefaultBuildCancellationToken;
import org.gradle.initialization.DefaultBuildRequestContext;
import org.gradle.initialization.DefaultBuildRequestMetaData;
import org.gradle.initialization.NoOpBuildEventConsumer;
import org.gradle.initialization.layout.BuildLayoutFactory;
import org.gradle.internal.buildprocess.BuildProcessState;
import org.gradle.internal.classpath.ClassPath;
import org.gradle.internal.instrumentation.agent.AgentStatus;
import org.gradle.internal.logging.LoggingManagerInternal;
import org.gradle.internal.logging.services.LoggingServiceRegistry;
import org.gradle.internal.nativeintegration.services.NativeServices;
import org.gradle.internal.service.ServiceRegistry;
import org.gradle.launcher.cli.BuildEnvironmentConfigurationConverter;
import org.gradle.launcher.exec.BuildExecutor;
import org.gradle.launcher.exec.DefaultBuildActionParameters;
import org.gradle.tooling.internal.provider.action.ExecuteBuildAction;

/**
 * Runs Gradle builds one after another in one JVM, as Gradle's daemon does. Each line of the input is a folder and a
 * command line, parted by tabs. The output of each build ends with a line that holds {@link #END} and its exit status.
 */
final class GradleServer {
    static final String END = "-- the build has ended with status ";

    private final ServiceRegistry logging;
    private final ServiceRegistry services;
    private final PrintStream out;

    private GradleServer(File userHome, PrintStream out) {
        this.out = out;
        NativeServices.initializeOnDaemon(userHome, NativeServices.NativeServicesMode.DISABLED);
        logging = LoggingServiceRegistry.newCommandLineProcessLogging();
        services = new BuildProcessState(
                        true, AgentStatus.disabled(), ClassPath.EMPTY, logging, NativeServices.getInstance())
                .getServices();
    }

    /** Takes Gradle's user home, and ends with its input. */
    public static void main(String[] arguments) throws IOException {
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        try {
            GradleServer server = new GradleServer(new File(arguments[0]), out);
            for (String line = requests.readLine(); line != null; line = requests.readLine()) {
                List<String> words = List.of(line.split("\t", -1));
                boolean failed = server.fails(new File(words.get(0)), words.subList(1, words.size()));
                out.println("\n" + END + (failed ? 1 : 0));
            }
        } catch (RuntimeException | LinkageError e) {
            e.printStackTrace(out);
        } finally {
            // Gradle's threads would keep the JVM alive.
            Runtime.getRuntime().halt(0);
        }
    }

    private boolean fails(File folder, List<String> commandLine) {
        StartParameterInternal start = parse(folder, commandLine);
        LoggingManagerInternal log =
                logging.getFactory(LoggingManagerInternal.class).create();
        log.setLevelInternal(start.getLogLevel());
        log.attachConsole(out, out, ConsoleOutput.Plain);
        log.start();
        try {
            return services.get(BuildExecutor.class)
                    .execute(
                            new ExecuteBuildAction(start),
                            new DefaultBuildActionParameters(
                                    Map.of(), System.getenv(), folder, start.getLogLevel(), false, ClassPath.EMPTY),
                            new DefaultBuildRequestContext(
                                    new DefaultBuildRequestMetaData(System.currentTimeMillis()),
                                    new DefaultBuildCancellationToken(),
                                    new NoOpBuildEventConsumer()))
                    .hasFailure();
        } finally {
            log.flush();
            log.stop();
        }
    }

    /** With Gradle's own parser, so that a test may use any option. */
    private StartParameterInternal parse(File folder, List<String> commandLine) {
        BuildEnvironmentConfigurationConverter converter = new BuildEnvironmentConfigurationConverter(
                new BuildLayoutFactory(), services.get(FileCollectionFactory.class));
        CommandLineParser parser = new CommandLineParser();
        converter.configure(parser);
        return converter.convertParameters(parser.parse(commandLine), folder).getStartParameter();
    }
}
