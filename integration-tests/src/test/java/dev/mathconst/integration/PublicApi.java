package dev.mathconst.integration;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/**
 * Lists what callers may rely on, one promise to a line, so that a later build must list every line of an earlier one.
 *
 * <p>Some members of {@code spec} take or return types of unexported packages. Those types were never promised, and may
 * move or be renamed, so each is listed as {@code <unexported>}: the member must stay, with its name, its modifiers and
 * the rest of its signature. Code that names such a type must follow the move and be compiled again.
 */
final class PublicApi {
    private static final Pattern EXPORTED = Pattern.compile("dev/mathconst/(generator/(spec/)?)?[\\w$]+\\.class");
    private static final Pattern UNEXPORTED = Pattern.compile("dev\\.mathconst\\.generator\\.(?!spec\\.)[a-z][\\w.$]*");

    private final SortedSet<String> lines = new TreeSet<>();

    private PublicApi() {}

    /** Prints the list for the JARs of the command, the runtime and the Maven plugin. */
    public static void main(String[] jars) throws Exception {
        of(Path.of(jars[0]), Path.of(jars[1]), Path.of(jars[2])).forEach(System.out::println);
    }

    /** The command's JAR stands for the generator's, since it holds the libraries too. */
    static SortedSet<String> of(Path command, Path runtime, Path mavenPlugin) throws Exception {
        PublicApi api = new PublicApi();
        api.addClasses(command);
        api.addClasses(runtime);
        api.addGoals(mavenPlugin);
        return api.lines;
    }

    private void addClasses(Path jar) throws Exception {
        try (ZipFile zip = new ZipFile(jar.toFile());
                URLClassLoader loader =
                        new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            for (String name : zip.stream().map(ZipEntry::getName).toList()) {
                if (EXPORTED.matcher(name).matches()) {
                    Class<?> type = Class.forName(name.replace(".class", "").replace('/', '.'), false, loader);
                    if (isVisible(type)) {
                        addType(type);
                    }
                }
            }
        }
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private void addType(Class<?> type) {
        add(type, type.isInterface() ? "is an interface" : "is a class");
        addSupertypes(type, type);
        if (type.isInterface() && !type.isSealed()) {
            // One more of these would break each implementation, or each use of an annotation.
            add(
                    type,
                    "demands "
                            + Stream.of(type.getMethods())
                                    .filter(method -> Modifier.isAbstract(method.getModifiers())
                                            && method.getDefaultValue() == null)
                                    .map(Method::getName)
                                    .sorted()
                                    .toList());
        }
        for (Field field : type.getFields()) {
            add(type, staticOrNot(field) + field.getGenericType().getTypeName() + " " + field.getName());
        }
        for (Executable constructor : type.getConstructors()) {
            add(type, "new" + parameters(constructor));
        }
        for (Method method : type.getMethods()) {
            if (method.getDeclaringClass().getClassLoader() != null && !method.isSynthetic() && !isObjects(method)) {
                Object standard = method.getDefaultValue();
                add(
                        type,
                        staticOrNot(method) + method.getGenericReturnType().getTypeName() + " " + method.getName()
                                + parameters(method)
                                + (standard == null ? "" : " default " + Arrays.deepToString(new Object[] {standard})));
            }
        }
    }

    private void addSupertypes(Class<?> type, Class<?> from) {
        Stream.concat(Stream.<Class<?>>ofNullable(from.getSuperclass()), Stream.of(from.getInterfaces()))
                .filter(above -> above != Object.class)
                .forEach(above -> {
                    if (isVisible(above)) {
                        add(type, "extends " + above.getName());
                    }
                    if (above.getClassLoader() != null) {
                        addSupertypes(type, above);
                    }
                });
    }

    private static boolean isObjects(Method method) {
        return Set.of("equals", "hashCode", "toString").contains(method.getName());
    }

    private static String staticOrNot(Member member) {
        return Modifier.isStatic(member.getModifiers()) ? "static " : "";
    }

    private static String parameters(Executable member) {
        Type[] thrown = member.getGenericExceptionTypes();
        return "(" + names(member.getGenericParameterTypes()) + ")"
                + (thrown.length == 0 ? "" : " throws " + names(thrown));
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }

    private void add(Class<?> type, String promise) {
        lines.add(type.getName() + ": " + UNEXPORTED.matcher(promise).replaceAll("<unexported>"));
    }

    private void addGoals(Path jar) throws Exception {
        XPath xpath = XPathFactory.newInstance().newXPath();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            Document plugin = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(zip.getInputStream(zip.getEntry("META-INF/maven/plugin.xml")));
            NodeList parameters =
                    (NodeList) xpath.evaluate("//parameter[editable = 'true']", plugin, XPathConstants.NODESET);
            for (int k = 0; k < parameters.getLength(); k++) {
                String setting = "../../configuration/" + xpath.evaluate("name", parameters.item(k));
                lines.add(xpath.evaluate(
                        "concat(//goalPrefix, ':', ../../goal, ' in ', ../../phase, ': ', type, ' ', name,"
                                + " ', required ', required, ', property ', " + setting + ", ', default ', " + setting
                                + "/@default-value, ';')",
                        parameters.item(k)));
            }
        }
    }
}
