package dev.mathconst.generator.synthesis.sweep;

import dev.mathconst.generator.synthesis.program.MachineType;
import java.io.ByteArrayOutputStream;
import java.lang.invoke.MethodType;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;

/**
 * Writes a class with one static method (The Java Virtual Machine Specification, chapter 4). It has the version of Java
 * 5, the last whose methods need no stack maps.
 */
// Every buffer here is allocated, so its array starts where it does.
@SuppressWarnings("ByteBufferBackingArray")
final class ClassFile {
    static final String METHOD = "run";

    private static final String NAME = "CompiledProgram";
    private static final int MAGIC = 0xCAFEBABE;
    private static final int JAVA_5 = 49;
    private static final int PUBLIC_FINAL_SUPER = 0x31;
    private static final int PUBLIC_STATIC = 0x09;

    private static final int UTF8 = 1;
    private static final int INTEGER = 3;
    private static final int FLOAT = 4;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;
    private static final int CLASS = 7;
    private static final int METHOD_REFERENCE = 10;
    private static final int NAME_AND_TYPE = 12;

    private final ByteArrayOutputStream pool = new ByteArrayOutputStream();
    private final Map<String, Integer> indices = new HashMap<>();
    private int entries = 1;

    /** The index in the constant pool of a number. */
    int constant(MachineType type, Number value) {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES);
        return switch (type) {
            case FLOAT -> entry(FLOAT, bytes.putFloat(value.floatValue()));
            case DOUBLE -> entry(DOUBLE, bytes.putDouble(value.doubleValue()));
            case LONG -> entry(LONG, bytes.putLong(value.longValue()));
            case INT, MASK -> entry(INTEGER, bytes.putInt(value.intValue()));
        };
    }

    /** The same for a class, by its internal name. */
    int type(String name) {
        return entry(CLASS, shorts(text(name)));
    }

    /** The same for a method of a class in {@code java.lang}. */
    int method(String owner, String name, String descriptor) {
        return entry(
                METHOD_REFERENCE,
                shorts(type("java/lang/" + owner), entry(NAME_AND_TYPE, shorts(text(name), text(descriptor)))));
    }

    private int text(String ascii) {
        ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES + ascii.length());
        return entry(UTF8, bytes.putShort((short) ascii.length()).put(ascii.getBytes(StandardCharsets.US_ASCII)));
    }

    private int entry(int tag, ByteBuffer content) {
        return indices.computeIfAbsent(tag + ":" + HexFormat.of().formatHex(content.array()), key -> {
            pool.write(tag);
            pool.write(content.array(), 0, content.position());
            int index = entries;
            entries += tag == LONG || tag == DOUBLE ? 2 : 1;
            return index;
        });
    }

    private static ByteBuffer shorts(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * values.length);
        for (int value : values) {
            bytes.putShort((short) value);
        }
        return bytes;
    }

    /** Loads the class by a loader of its own, so that it can be collected. */
    Class<?> load(MethodType type, byte[] code, int stack, int locals) {
        int interfaces = 0;
        int fields = 0;
        int methods = 1;
        int attributes = 1;
        byte[] head = shorts(PUBLIC_FINAL_SUPER, type(NAME), type("java/lang/Object"), interfaces, fields, methods)
                .array();
        byte[] method = shorts(
                        PUBLIC_STATIC, text(METHOD), text(type.toMethodDescriptorString()), attributes, text("Code"))
                .array();
        // The code has no exception table and no attributes, and the class has no attributes.
        ByteBuffer file = ByteBuffer.allocate(pool.size() + code.length + 64)
                .putInt(MAGIC)
                .put(shorts(0, JAVA_5, entries).array())
                .put(pool.toByteArray())
                .put(head)
                .put(method)
                .putInt(code.length + 12)
                .put(shorts(stack, locals).array())
                .putInt(code.length)
                .put(code)
                .put(shorts(0, 0, 0).array());
        return new Loader().define(file);
    }

    private static final class Loader extends ClassLoader {
        Class<?> define(ByteBuffer file) {
            return defineClass(NAME, file.array(), 0, file.position());
        }
    }
}
